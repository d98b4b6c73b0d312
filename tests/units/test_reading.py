"""Typed quantities. Expected values are worked by hand, in SI base units."""

import math
import random

import pytest

from mechunits.errors import UnitError
from mechunits.units import K, ft, kN, lb, lbf, m
from mechunits.units.kinds import Force, ForcePerLength, describe
from mechunits.units.reading import Q, decimal_mark, read_number, read_quantity, read_unit
from mechunits.units.si import to_si

LBF, FT, IN = 4.4482216152605, 0.3048, 0.0254

TYPED = {
    "a length": {
        "−13.2 mm": -0.0132, "–13.2mm": -0.0132, "1,5 m": 1.5, "0,125 m": 0.125, ".5 m": 0.5,
        "1.234,5 m": 1234.5, "1,234.5 m": 1234.5, "2 1/2 in": 2.5 * IN, "-2-1/2 in": -2.5 * IN,
        '2½"': 2.5 * IN, "3/8 in.": 0.375 * IN, "6 ft 9 in": 6.75 * FT, "6ft9in": 6.75 * FT,
        "-6 ft 9 in": -6.75 * FT, "5' 6\"": 5.5 * FT, "5′-6 1/2″": 66.5 * IN, "10 mil": 0.000254,
        "3 metres": 3, "5 µm": 5e-6, "5 μm": 5e-6, "5 um": 5e-6, "40 мм": 0.04, "５ m": 5,
        "2·10⁻³ m": 0.002, "2 angstroms": 2e-10,
    },
    "a force": {
        "1 500 N": 1500, "1\u202f500\u00a0N": 1500, "1'500 N": 1500, "1,234,567 N": 1234567,
        "20 KN": 2e4, "20 kn": 2e4, "20 кН": 2e4, "2 kips": 2000 * LBF, "3 тс": 29419.95,
        "10^3 N": 1000, "5 kN·m/m": 5000, "5 kN/m*m": 5000, "5 kilonewtons": 5000,
    },
    "a moment": {
        "30 kNm": 3e4, "5 Nmm": 0.005, "5 Nm": 5, "30 kN-m": 3e4, "30 kN.m": 3e4, "30 kN m": 3e4,
        "30 KNM": 3e4, "2 kip-ft": 2000 * LBF * FT, "2 k-ft": 2000 * LBF * FT,
        "2 ft-lb": 2 * LBF * FT, "2 in·lbs": 2 * LBF * IN, "50 кН·м": 5e4, "50 кНм": 5e4,
        "10 kN * 2 m": 2e4,
    },
    "a stress or pressure": {
        "5 N/mm2": 5e6, "5 N/mm²": 5e6, "5 N mm-2": 5e6, "5 N/mm**2": 5e6, "2×10¹¹ Pa": 2e11,
        "2*10^5 MPa": 2e11, "2,1 x 10^5 MPa": 2.1e11, "40 psf": 40 * LBF / FT**2,
        "40 lb/sq ft": 40 * LBF / FT**2, "160 Mpa": 1.6e8, "160 MPA": 1.6e8, "160 mPa": 0.16,
        "160 МПа": 1.6e8, "1 кгс/см2": 98066.5,
    },
    "a force per length": {"3 klf": 3000 * LBF / FT, "10 kN/2 m": 5000, "4 kN per m": 4000},
    "a weight per volume": {"150 pcf": 150 * LBF / FT**3},
    "a second moment of area": {"3800 cm4": 3.8e-5, "3800 см⁴": 3.8e-5},
    "a flexural rigidity": {"8000 kNm2": 8e6},
    "a thermal conductivity": {"5 W/m K": 5, "5 W/mK": 5, "5 W/(m·°C)": 5, "5 W/m C": 5},
    "a heat transfer coefficient": {"5 W/m2K": 5, "1 Btu/hr-ft2-F": 5.678264},
    "a specific heat": {"5 kJ/kg K": 5000, "5 kJ/kgK": 5000, "5 kJ/kg*K": 5000},
    "an expansion coefficient": {"12e-6/K": 12e-6, "12e-6 1/°C": 12e-6, "6e-6 /degF": 10.8e-6},
    "a temperature": {"20 degC": 293.15, "20 °C": 293.15, "20℃": 293.15, "68 deg F": 293.15,
                      "20 * degC": 293.15},
    "an angle": {"30°": math.pi / 6, "22° 30'": math.pi / 8},
    "a rotational speed": {"60 rpm": 2 * math.pi, "60 об/мин": 2 * math.pi},
    "a time": {"1 h 30 min": 5400},
    "a plain number": {"8,1%": 0.081, "2 1/2": 2.5},
}  # fmt: skip


@pytest.mark.parametrize(
    ("text", "words", "value"),
    [(text, words, value) for words, cases in TYPED.items() for text, value in cases.items()],
)
def test_typed_text_is_read_as_an_engineer_means_it(text: str, words: str, value: float) -> None:
    assert describe(Q(text)) == words
    assert to_si(Q(text)) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,500 N", "comma"), ("160 mpa", "MPa or mPa"), ("5 kNn", "Did you mean kN"),
        ("3 ton", "short_ton"), ("5 at", "not a known unit"), ("5 a", "not a known unit"),
        ("5 mHz", "not a known unit"), ("5 MA", "not a known unit"),
        ("5 dam", "not a known unit"), ("5 tex", "not a known unit"), ("5 кN", "two alphabets"),
        ("5 m 3 kg", "more than one"), ("3-4 m", "cannot read"), ("3 x 4 m", "'x'"),
        ("1.2.3 m", "cannot read"), ("12 34 m", "cannot read"), ("1e999 m", "out of range"),
        ("1/0 m", "zero"), ("nan", "unit"), ("", "not a quantity"), ("5 m^999999", "cannot read"),
        ("1" * 10_000, "too long"), ("5 " + "(" * 90 + "m" + ")" * 90, "cannot read"),
    ],
)  # fmt: skip
def test_doubtful_text_is_refused_with_its_cause(text: str, message: str) -> None:
    with pytest.raises(UnitError, match=message):
        Q(text)


def test_what_is_wanted_settles_pounds_and_degrees() -> None:
    assert read_quantity("500 lb", want=Force) == 500 * lbf
    assert read_quantity("40 lb/ft", want=ForcePerLength) == 40 * lbf / ft
    assert read_quantity("80 lb/2 ft", want=kN / m) == 40 * lbf / ft
    assert read_quantity("500 lb", want=lb) == read_quantity("500 lb") == 500 * lb
    assert read_unit("lbm", want=Force) == lb
    assert to_si(read_quantity("20 C", want=K)) == pytest.approx(293.15)


def test_a_files_other_numbers_settle_the_comma() -> None:
    assert decimal_mark(["F = 1,500 N", "L = 2,5 m"]) == ","
    assert decimal_mark(["F = 1,500 N", "L = 2.5 m", "on 1.2.2024"]) == "."
    assert decimal_mark(["1,500"]) is decimal_mark(["2,5", "2.5"]) is None
    assert (read_number("1,500", ","), read_number("1,500", ".")) == (1.5, 1500)
    with pytest.raises(UnitError, match="point"):
        read_number("1.500", ",")


@pytest.mark.parametrize("word", ["a", "at", "as", "is", "the", "of", "x", "P", "pi", "furlong"])
def test_ordinary_words_are_not_units(word: str) -> None:
    with pytest.raises(UnitError):
        read_unit(word)


def test_any_text_gives_a_finite_result_or_a_unit_error() -> None:
    pieces = [
        *"0123456789.,-+/*^()[] '\"%°²⁻·×eE_xхΔ√½٣", " ", " ", "1", "10^", "e308", "e-320", "kN",
        "m", "mm", "ft", "in", "lb", "lbf", "°C", "degF", "K", "rpm", "Hz", "rad", "h", "min",
        "м", "per",
    ]  # fmt: skip
    chance, read = random.Random(2), 0
    for _ in range(6000):
        text = chance.choice(["", "5", "2 "]) + "".join(
            chance.choices(pieces, k=chance.randint(1, 7))
        )
        try:
            quantity = read_quantity(text, want=chance.choice([None, Force]))
        except UnitError as error:
            assert str(error)
        else:
            read += 1
            assert math.isfinite(to_si(quantity)) and str(quantity), text
    assert read > 200
