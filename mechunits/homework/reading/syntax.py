"""The tree of one side of a statement."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from mechunits.homework.reading.typed_units import TypedUnit


@dataclass(frozen=True)
class Numeral:
    """A number with its `digits` as written ("0.0130") and its power of ten, if it has one."""

    value: float
    digits: str
    power: int | None = None


@dataclass(frozen=True)
class Name:
    """A name in its canonical spelling, and as the student spelt it."""

    key: str
    written: str = field(compare=False)


@dataclass(frozen=True)
class Measure:
    """A number, or a bracket, with the unit that follows it."""

    of: Expr
    unit: TypedUnit


@dataclass(frozen=True)
class Applied:
    """A name at a place, M(4 m), or as a function, M(x)."""

    name: Name
    argument: Expr


@dataclass(frozen=True)
class Operation:
    """`kind` is one of the words below, or the name of a function such as "sqrt".

    sum, product, list: any number of parts. negate, minus (a term taken away), invert (a divisor),
    group (brackets), abs, step (⟨x − a⟩): one part. power: base and exponent.
    """

    kind: str
    parts: tuple[Expr, ...]


@dataclass(frozen=True)
class Opaque:
    """An integral, a derivative or words: shown as typed, and given no value."""

    text: str


Expr = Numeral | Name | Measure | Applied | Operation | Opaque


def parts_of(expr: Expr) -> tuple[Expr, ...]:
    """The trees directly inside this one."""
    if isinstance(expr, Operation):
        return expr.parts
    if isinstance(expr, Measure):
        return (expr.of,)
    return (expr.name, expr.argument) if isinstance(expr, Applied) else ()


def walk(expr: Expr) -> Iterator[Expr]:
    """The tree and everything in it, from left to right."""
    waiting = [expr]
    while waiting:
        yield (current := waiting.pop())
        waiting += reversed(parts_of(current))


def names_in(expr: Expr) -> list[Name]:
    """The names that the tree uses, each once; π is a number."""
    return list(dict.fromkeys(e for e in walk(expr) if isinstance(e, Name) and e.key != "π"))


def is_kind(expr: Expr, *kinds: str) -> bool:
    """Whether the tree is an operation of one of these kinds."""
    return isinstance(expr, Operation) and expr.kind in kinds


def literal(expr: Expr) -> Numeral | None:
    """The number, if the tree is one number with at most a sign and a unit."""
    while isinstance(expr, Measure) or is_kind(expr, "negate", "group"):
        expr = parts_of(expr)[0]
    return expr if isinstance(expr, Numeral) else None


def unit_of(expr: Expr) -> TypedUnit | None:
    """The unit that the whole tree is written in, if it ends with one."""
    while is_kind(expr, "negate", "group"):
        expr = parts_of(expr)[0]
    return expr.unit if isinstance(expr, Measure) else None


def replaced(expr: Expr, old: Expr, new: Expr) -> Expr:
    """The tree with each part that equals `old` swapped for `new`."""
    if expr == old:
        return new
    if isinstance(expr, Operation):
        return Operation(expr.kind, tuple(replaced(part, old, new) for part in expr.parts))
    return Measure(replaced(expr.of, old, new), expr.unit) if isinstance(expr, Measure) else expr
