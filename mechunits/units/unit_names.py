"""Units written out: kN·m, W/(m²·K), and the same in LaTeX."""

from collections.abc import Callable
from functools import lru_cache

from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import CACHE_SIZE, Units, dimension_of, exact_power, factors_of

# Engineers write kN·m, kg·m², Pa·s, W/(m²·K), J/(kg·K) and Btu/(h·ft²·°F).
_LATE = {dimension_of("m"): 2, dimension_of("s"): 3, dimension_of("K"): 4}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LATEX = str.maketrans(
    {"°": r"{}^{\circ}", "%": r"\%", "µ": r"\mu ", "Ω": r"\Omega ", "ε": r"\varepsilon ",
     "Δ": r"\Delta ", "_": r"\_", "₂": "_2", "₀": "_0", "‰": r"\text{‰}"}
)  # fmt: skip


@lru_cache(CACHE_SIZE)
def symbols_of(units: Units) -> tuple[tuple[str, float], ...]:
    """Each factor's symbol and exponent in writing order, those above the line first."""
    ranked = sorted(
        (power < 0, 1 if name == "hour" else _LATE.get(part.dimension, 0), name, power)
        for name, power, part in factors_of(units)
    )
    # Alone, a step of temperature must not pass for a temperature.
    is_alone = [power for *_, power in ranked] == [1]
    names = ((name if is_alone else name.removeprefix("delta_"), n) for *_, name, n in ranked)
    return tuple((_symbol(name), _plain(power)) for name, power in names)


def _symbol(name: str) -> str:
    return REGISTRY._units[REGISTRY.get_name(name)].symbol


def _plain(power: float) -> float:
    exact = exact_power(power)
    return exact if isinstance(exact, int) else float(exact)


def superscript(power: float) -> str:
    """An exponent as plain text: ², ⁻¹, or ^0.5 where no such characters exist."""
    return str(power).translate(_SUPERSCRIPTS) if isinstance(power, int) else f"^{power:.4g}"


def text_of(units: Units) -> str:
    """A unit as plain text."""
    return _joined(units, "·", lambda name, n: name + (superscript(n) if n != 1 else ""))


def latex_of(units: Units) -> str:
    """A unit as LaTeX maths."""

    def factor(name: str, power: float) -> str:
        return rf"\mathrm{{{name.translate(_LATEX)}}}" + (f"^{{{power:.4g}}}" if power != 1 else "")

    return _joined(units, r" \cdot ", factor)


def _joined(units: Units, dot: str, factor: Callable[[str, float], str]) -> str:
    symbols = symbols_of(units)
    above = [factor(name, power) for name, power in symbols if power > 0]
    if not above:
        return dot.join(factor(name, power) for name, power in symbols)
    below = [factor(name, -power) for name, power in symbols if power < 0]
    under = f"({dot.join(below)})" if len(below) > 1 else "".join(below)
    return dot.join(above) + (f"/{under}" if below else "")
