"""The unit at the end of a name: cover_mm, w_kN_per_m. In sigma_m and d_in it is a subscript."""

import re
from collections.abc import Container
from functools import lru_cache

from mechunits.audit.inference import measures
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.meanings import named_dimensions, usual_dimensions
from mechunits.audit.labels.unit_text import Written, written_unit
from mechunits.audit.labels.words import word_set

_CLEAR = re.compile(
    r"(?i:mm[2346]?|cm[2346]|km|ft[234]?|in[2346]|inch(?:es)?|met(?:er|re)s|feet|[kmg]pa|[kp]s[if]"
    r"|[pk]lf|pcf|kn|kips?|lb[sfm]?|kgf?|knm2?|nmm2?|k[wj]|kwh|rpm|k?hz|deg[cf]?|degrees|radians"
    r"|kip(?:ft|in)|lb(?:ft|in)|ftlb|gpm|mph|tonnes?|seconds|percent)|MN|MW|MJ|Nm"
    r"|kV|kVA|mA|ohms?"
)
# Each of these is as often a subscript: mean, steel, inner, centre of mass, radiation, point N.
_DOUBTFUL = word_set("m m2 m3 m4 cm in s N W K J C rad kw Pa pa nm n bar hp hr min V A")
_IN_COMPOUNDS = word_set("h L l s2 m2K mK kgK k")
_ALIASES = {
    "mpa": "MPa",
    "C": "°C",
    "min": "minutes",
    "nm": "Nm",
    "n": "N",
    "V": "volts",
    "A": "amps",
}
_SUBSCRIPTED = word_set("d D r R diameter dia radius x y z")  # d_m is a mean diameter
_NOT_BEFORE_A_UNIT = word_set("per to from in at by")
_BEFORE_AN_ANGLE = re.compile(r"(?:^|_)(?:sin|cos|tan|d|delta|gamma|k|grad|dot|angle|factor)$")
_ORIGIN = "name"


def unit_in_name(
    name: str, neighbours: Container[str] = (), habitual: bool = False, is_input: bool = False
) -> Label | None:
    """The unit that ends a name.

    A doubtful suffix needs a name that bears it out. A mere symbol will do if the file has the
    `habitual` use of suffixes, unless its other names show that the suffix is a subscript. There,
    d_m is a mean diameter if it is worked out, but is in metres if it is an input.
    """
    split = _split(name)
    if split is None:
        return None
    stem, suffix, written = split
    if suffix == "psi" and _BEFORE_AN_ANGLE.search(stem):
        return None
    if suffix not in _DOUBTFUL:
        return Label(written, _ORIGIN)
    dimension = written.value.dimension
    if suffix == "in" and f"{stem}_out" in neighbours:
        return None
    last = stem.rpartition("_")[2]
    if any(f"{stem}_{other}" in neighbours for other in ("mm", "ft", "kN", "deg", "MPa", "mm2")):
        return Label(written, _ORIGIN, "likely")
    if dimension in named_dimensions(last) and (habitual or last not in _SUBSCRIPTED):
        return Label(written, _ORIGIN, "firm" if suffix not in ("in", "s", "n") else "likely")
    is_clear_symbol = stem == "L" and suffix == "m" or suffix in ("m2", "m3", "m4", "rad", "Pa")
    by_habit = habitual and _may_be_a_unit(stem, suffix, is_input)
    if (is_clear_symbol or by_habit) and dimension in usual_dimensions(stem):
        return Label(written, _ORIGIN, "firm" if habitual else "likely")
    return None


def has_suffix_habit(names: set[str]) -> bool:
    """Whether the author of these names often ends them with a unit."""
    splits = [split for name in names if "_" in name and (split := _split(name))]
    clear = sum(suffix not in _DOUBTFUL for _, suffix, _ in splits)
    fitting = sum(
        suffix in _DOUBTFUL - {"in"}
        and _may_be_a_unit(stem, suffix, is_input=True)
        and written.value.dimension in usual_dimensions(stem)
        for stem, suffix, written in splits
    )
    return 2 * clear + fitting >= 3


def _may_be_a_unit(stem: str, suffix: str, is_input: bool) -> bool:
    is_subscript = stem in _SUBSCRIPTED and not (is_input and suffix == "m")
    return not is_subscript and suffix not in ("s", "n", "min", "bar", "A")


@lru_cache(maxsize=4096)
def _split(name: str) -> tuple[str, str, Written] | None:
    """The stem, the suffix and its unit, taking the longest suffix that is one."""
    parts = name.strip("_").split("_")
    if len(parts) < 2 or not _is_unit_part(parts[-1]):
        return None
    for start in range(max(1, len(parts) - 4), len(parts)):
        before = parts[start - 1].lower()
        written = _unit_of(parts[start:], parts[0])
        if written and before == "in" and start > 1:  # span_in_mm
            return "_".join(parts[: start - 1]), "_".join(parts[start:]), written
        if written:
            is_count = before in _NOT_BEFORE_A_UNIT or (before.isdigit() and "at" in parts)
            return None if is_count else ("_".join(parts[:start]), "_".join(parts[start:]), written)
    return None


def _is_unit_part(part: str) -> bool:
    return part in _DOUBTFUL or part in _IN_COMPOUNDS or bool(_CLEAR.fullmatch(part))


def _unit_of(parts: list[str], stem: str) -> Written | None:
    if len(parts) == 1:
        return _single(parts[0], stem)
    if parts[0] in ("per", "min") or not all(
        part == "per" or _is_unit_part(part) for part in parts
    ):
        return None
    words = [_spelt(part) for part in parts]
    if "per" in parts:
        return written_unit(" ".join(words).replace(" per ", "/"))
    if len(parts) > 2 or not (_CLEAR.fullmatch(parts[0]) or "_".join(parts) in _PAIRS):
        return None
    # kN_m may be kN/m or kN·m.
    quotient, product = written_unit("/".join(words)), written_unit("·".join(words))
    if product and product.value.dimension == measures.MOMENT:
        is_moment = measures.MOMENT in usual_dimensions(stem)
        return _both(product, quotient) if is_moment else _both(quotient, product)
    is_ratio = quotient and quotient.value.dimension == measures.NUMBER
    return None if is_ratio else _both(quotient, product if words[0] == "kg" else None)


_PAIRS = word_set(
    "N_m N_mm N_m2 N_mm2 N_m3 m_s m_s2 m3_s m3_h rad_s W_m2 W_m2K W_mK J_kgK L_s in_lb in_kip "
    "k_ft k_in n_mm n_mm2 m2_s Pa_s in2_ft"
)


def _single(suffix: str, stem: str) -> Written | None:
    if suffix in _IN_COMPOUNDS or (suffix.lower() == "psi" and suffix != "psi"):
        return None
    written = written_unit(_spelt(suffix))
    if suffix.lower() in ("knm", "nmm", "knm2", "nmm2") or suffix == "Nm":  # also kN/m
        per_length = written_unit(re.sub(r"(?i)^(k?n)", r"\1/", _spelt(suffix)).replace("n/", "N/"))
        if measures.MOMENT not in usual_dimensions(stem) and not stem.startswith("EI"):
            is_load = bool(usual_dimensions(stem))
            return _both(per_length, written) if is_load else _both(written, per_length)
    return written


def _spelt(part: str) -> str:
    part = part.lower() if part.isupper() and len(part) > 1 and part[0] != "M" else part
    part = part.lower() if part in ("MM", "MM2", "MM3", "MM4", "MPA") else part
    return _ALIASES.get(part, part)


def _both(first: Written | None, second: Written | None) -> Written | None:
    if not first or not second:
        return first or second
    readings = first.value.readings + second.value.readings
    return first._replace(value=first.value._replace(readings=readings))
