"""Von Mises over a million states of stress, against the same formula in bare numpy."""

import numpy as np

from benchmarks.timing import Row, race
from mechunits import Stress, u, von_mises
from mechunits.units import MPa

COMPONENTS = ("sigma_x", "sigma_y", "sigma_z", "tau_xy", "tau_xz", "tau_yz")


def bare(sx, sy, sz, txy, txz, tyz):
    normal = (sx - sy) ** 2 + (sy - sz) ** 2 + (sz - sx) ** 2
    return np.sqrt(normal / 2 + 3 * (txy**2 + txz**2 + tyz**2))


def compare(work, ours, arrays):
    assert np.allclose(ours().m_as(MPa), bare(*arrays))
    return Row(work, "the same formula in bare numpy", *race(ours, lambda: bare(*arrays)), 1.3)


def measure() -> list[Row]:
    """Both ways of giving the states; making the Stress is inside the time."""
    arrays = np.random.default_rng(0).normal(0, 100, (6, 10**6))
    named = {key: u.Quantity(array, MPa) for key, array in zip(COMPONENTS, arrays, strict=True)}
    tensors = Stress(**named).tensor
    places = ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))
    entries = [tensors.magnitude[:, i, j] for i, j in places]
    return [
        compare("von Mises over 10⁶ states", lambda: von_mises(Stress(**named)), arrays),
        compare("von Mises over 10⁶ 3×3 tensors", lambda: von_mises(tensors), entries),
    ]
