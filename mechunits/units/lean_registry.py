"""A pint registry that starts in milliseconds: our table first, pint's own file on demand."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import pint
from pint.facets.nonmultiplicative.definitions import OffsetConverter
from pint.facets.plain import PrefixDefinition, ScaleConverter, UnitDefinition
from pint.util import UnitsContainer

from mechunits.units.definitions import DEFINITIONS, PREFIXES, Definition


class LeanRegistry(pint.UnitRegistry):  # type: ignore[type-arg]
    """Holds the units of definitions.txt, and borrows any other from stock pint."""

    def _after_init(self) -> None:
        super()._after_init()
        for symbol, (name, power) in PREFIXES.items():
            aliases = ("u", "μ") if name == "micro" else ()
            self._add_prefix(PrefixDefinition(name, 10.0**power, symbol, aliases))  # type: ignore[arg-type]
        for definition in DEFINITIONS.values():
            self._add_unit(_for_pint(definition))

    def __getattr__(self, name: str) -> Any:
        from mechunits.units.script_names import units_named

        if name.startswith("_"):
            raise AttributeError(name)
        return self.Unit(units_named(name))

    def __contains__(self, name: str) -> bool:
        from mechunits.units.script_names import any_unit

        return any_unit(name) is not None

    def parse_units_as_container(self, input_string: str, *_: Any, **__: Any) -> UnitsContainer:
        """Read a unit as `Q` does. pint's own parser takes Nm for a yarn count."""
        from mechunits.units.script_names import any_unit
        from mechunits.units.unit_reading import typed_units

        return typed_units(input_string, None, any_unit)

    def parse_expression(self, input_string: str, *_: Any, **__: Any) -> Any:
        """Read a quantity as `Q` does. pint's own parser takes 1,5 m for 15 m."""
        return self.Quantity(input_string)

    __call__ = parse_expression

    def get_dimensionality(self, input_units: Any) -> UnitsContainer:
        """The dimensions of a unit, or of a name such as "[force]"."""
        if isinstance(input_units, str) and "[" in input_units:
            return UnitsContainer(_stock_registry().get_dimensionality(input_units))
        return self._get_dimensionality(self.Unit(input_units)._units)

    def get_name(self, name_or_alias: str, case_sensitive: bool | None = None) -> str:
        """The canonical name of a unit, which is defined now if only stock pint knows it."""
        try:
            return super().get_name(name_or_alias, case_sensitive)
        except pint.UndefinedUnitError:
            if not _stock_may_know(name_or_alias):
                raise
        return self._borrow(name_or_alias)

    def rare_name(self, word: str) -> str:
        """As `get_name`, but pint's whole words go first: nmi is not a nanomile."""
        is_stock = word not in self._units and _stock_may_know(word)
        return self._borrow(word) if is_stock else self.get_name(word)

    def _get_base_units(self, input_units: Any, *_: Any, **__: Any) -> tuple[Any, UnitsContainer]:
        """Base units are SI: pint's root units, with the kilogram for the gram."""
        factor, units = self._get_root_units(input_units)
        grams: Any = units.get("gram", 0)
        if not grams:
            return factor, units
        return factor / 1000**grams, units.rename("gram", self.get_name("kilogram"))

    def _borrow(self, word: str) -> str:
        stock = _stock_registry()
        name: str = stock.get_name(word)
        has_our_dimensions = self._dimensions.keys() >= set(stock.get_dimensionality(name))
        if not (has_our_dimensions and stock._units[name].is_multiplicative):
            raise pint.UndefinedUnitError(word)
        if name not in self._units:
            factor, root = stock._get_root_units(UnitsContainer({name: 1}))
            known = UnitsContainer({unit: root[unit] for unit in root if unit in self._units})
            symbol = stock._units[name].symbol  # for display only: it may clash with one of ours
            self._units[name] = UnitDefinition(name, symbol, (), ScaleConverter(factor), known)
        return name


def _for_pint(unit: Definition) -> UnitDefinition:
    scale = float(unit.factor)
    converter = OffsetConverter(scale, float(unit.offset)) if unit.offset else ScaleConverter(scale)
    symbol = unit.symbol if unit.symbol != unit.name else None
    return UnitDefinition(
        unit.name, symbol, unit.aliases, converter, UnitsContainer(unit.reference)
    )


def _stock_may_know(word: str) -> bool:
    return not _stock_words().isdisjoint((word, word.removesuffix("s")))


@cache
def _stock_words() -> frozenset[str]:
    """Every word in pint's definition files: a miss here saves loading them."""
    files = Path(pint.__file__).parent.glob("*_en.txt")
    text = " ".join(file.read_text(encoding="utf-8") for file in files)
    return frozenset(re.findall(r"\w+", re.sub("#.*", "", text)))


@cache
def _stock_registry() -> Any:
    return pint.UnitRegistry()


REGISTRY = LeanRegistry(None)
