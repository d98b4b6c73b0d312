"""Beams against PyCBA and sympy's Beam, and a long beam against a short one.

PyCBA is AGPL: it is only ever timed here, and must be installed apart from the project.
"""

import tracemalloc
from collections.abc import Callable
from functools import partial
from math import isclose

import sympy
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from benchmarks.timing import Row, race
from mechunits import Beam, Fixed, LineLoad, Pin, PointLoad, Roller, symbol
from mechunits.units import kN, m


def ours(spans: int) -> tuple[float, float]:
    """5 m spans under 10 kN/m, with 20 kN at 2 m into each: both peaks, in kN·m and m."""
    beam = Beam(
        5 * spans * m,
        supports=[Pin(0 * m), *(Roller(5 * (i + 1) * m) for i in range(spans))],
        loads=[
            LineLoad(10 * kN / m, 0 * m, 5 * spans * m),
            *(PointLoad(20 * kN, (5 * i + 2) * m) for i in range(spans)),
        ],
        EI=30_000 * kN * m**2,
    )
    return abs(beam.max_moment.value.m_as(kN * m)), abs(beam.max_deflection.value.m_as(m))


def with_pycba(spans: int) -> tuple[float, float]:
    """The same beam, whose peaks PyCBA samples."""
    import pycba

    loads = [row for i in range(1, spans + 1) for row in ([i, 1, 10, 0, 0], [i, 2, 20, 2, 0])]
    analysis = pycba.BeamAnalysis([5.0] * spans, 30_000.0, [-1, 0] * (spans + 1), loads)
    analysis.analyze()
    results = analysis.beam_results.results
    return abs(results.M).max(), abs(results.D).max()


def ours_in_symbols(spans: int) -> object:
    """A propped cantilever (1) or two equal spans (2) under q: reactions and deflection."""
    clear_cache()
    L, x, q, EI = symbol("L", m), symbol("x", m), symbol("q", kN / m), symbol("EI", kN * m**2)
    places = [i * L for i in range(spans + 1)]
    supports = [(Fixed if spans == 1 else Pin)(places[0]), *map(Roller, places[1:])]
    beam = Beam(spans * L, supports, [LineLoad(q, 0 * m, spans * L)], EI=EI)
    return [beam.reaction(at) for at in places], beam.reaction_moment(0 * m), beam.deflection(x)


def with_sympy(spans: int) -> object:
    """The same in sympy's Beam."""
    clear_cache()
    L, q, E, I = sympy.symbols("L q E I", positive=True)
    beam = SympyBeam(spans * L, E, I)
    unknowns = list(sympy.symbols(f"R:{spans + 1}"))
    for i, reaction in enumerate(unknowns):
        beam.apply_load(reaction, i * L, -1)
    beam.bc_deflection = [(i * L, 0) for i in range(spans + 1)]
    if spans == 1:
        unknowns.append(sympy.Symbol("M"))
        beam.apply_load(unknowns[-1], 0, -2)
        beam.bc_slope = [(0, 0)]
    beam.apply_load(q, 0, 0)
    beam.solve_for_reaction_loads(*unknowns)
    return beam.reaction_loads, beam.deflection()


def megabytes(work: Callable[[], object]) -> float:
    """The most memory that the work holds at once."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def measure() -> list[Row]:
    """Every comparison for beams."""
    rows = []
    for spans in (3, 30):
        both = zip(ours(spans), with_pycba(spans), strict=True)
        assert all(isclose(a, b, rel_tol=0.01) for a, b in both), "not the same beam"
        times = race(partial(ours, spans), partial(with_pycba, spans), rounds=60)
        rows.append(Row(f"continuous beam, {spans} spans, both peaks", "PyCBA", *times, 1.0))
    for spans, title in ((1, "propped cantilever"), (2, "two-span beam")):
        times = race(partial(ours_in_symbols, spans), partial(with_sympy, spans))
        rows.append(Row(f"symbolic {title}", "sympy's Beam", *times, 0.5))
    long, short = partial(ours, 300), partial(ours, 30)
    # Ten short runs to one long one, or only the short side could dodge a busy machine.
    once, ten_times = race(long, lambda: [short() for _ in range(10)], rounds=20)
    rows.append(Row("300 spans", "30 spans", once, ten_times / 10, 12))
    rows.append(Row("300 spans, memory", "30 spans", megabytes(long), megabytes(short), 12, "MB"))
    return rows
