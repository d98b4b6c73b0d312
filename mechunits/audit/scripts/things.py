"""What a Python expression may stand for, beside a number."""

from __future__ import annotations

import ast
from functools import reduce
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from mechunits.audit.inference.values import BARE, UNKNOWN, Value, either

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker

LONGEST_LIST = 64


class Text(NamedTuple):
    """A string, which may name a unit."""

    text: str


class Items(NamedTuple):
    """A list or tuple."""

    things: tuple[Thing, ...]

    @property
    def is_deep(self) -> bool:
        """Whether it is more than a list of tables, and so could be huge."""
        level = self.things
        for _ in range(3):
            level = tuple(t for thing in level if isinstance(thing, Items) for t in thing.things)
        return bool(level)


class Imported(NamedTuple):
    """Something from another library, known only by its dotted name."""

    path: str


class Ours(NamedTuple):
    """A function, class or alias of mechunits, or an instance of one of its types."""

    target: Any
    is_instance: bool = False
    is_bound: bool = False


class Record:
    """A dictionary, a module, or one of the script's own classes or objects."""

    def __init__(self, fields: dict[str, Thing], kind: str = "dict") -> None:
        self.fields, self.kind = fields, kind

    @property
    def entries(self) -> Items:
        """The values of a dictionary, or enough of them to judge by."""
        return Items(tuple(islice(self.fields.values(), LONGEST_LIST)))


class Function(NamedTuple):
    """One of the script's own functions, with the walker of the scope that defined it."""

    node: ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda
    home: Walker
    owner: Record | None = None  # the object that a method is bound to

    @property
    def name(self) -> str:
        """The name that it was defined with."""
        return getattr(self.node, "name", "lambda")

    @property
    def decorators(self) -> list[str]:
        """Its decorators, as text."""
        return [ast.unparse(node) for node in getattr(self.node, "decorator_list", ())]

    def bound_to(self, owner: Record) -> Function:
        """The function as a method of an object."""
        return self if "staticmethod" in self.decorators else self._replace(owner=owner)


Thing = Value | Text | Items | Imported | Ours | Record | Function


class Arguments(NamedTuple):
    """The arguments of a call. After a starred one, positions are not known."""

    positional: list[Thing]
    named: dict[str, Thing]

    def by_name(self, parameters: list[str]) -> dict[str, Thing]:
        """All of them by name, given the names of the positional parameters."""
        return dict(zip(parameters, self.positional, strict=False)) | self.named


def as_value(thing: Thing) -> Value:
    """A thing as an operand. A list stands for any one of its elements."""
    if isinstance(thing, Value):
        return thing
    if isinstance(thing, Items) and thing.things:
        return reduce(either, map(as_value, thing.things))
    return UNKNOWN


def element_of(thing: Thing) -> Thing:
    """Any one element of a collection or an array."""
    if isinstance(thing, Items) and thing.things:
        thing = reduce(one_of, thing.things)
    elif not isinstance(thing, Value):
        return UNKNOWN
    if not isinstance(thing, Value):
        return thing
    if thing.form == "literal":  # zeros are placeholders, and any other number is data
        return thing if thing.number == 0 else BARE
    return thing._replace(number=None)


def one_of(first: Thing, second: Thing) -> Thing:
    """What is known of something that may be either."""
    if isinstance(first, Value) and isinstance(second, Value):
        return either(first, second)
    if isinstance(first, Items) and isinstance(second, Items):
        if len(first.things) == len(second.things):
            return Items(tuple(map(one_of, first.things, second.things)))
        return Items((element_of(Items(first.things + second.things)),))
    if isinstance(first, Record) and isinstance(second, Record) and first is not second:
        pairs = ((name, thing, second.fields.get(name)) for name, thing in first.fields.items())
        numbers = {
            n: either(a, b) for n, a, b in pairs if isinstance(a, Value) and isinstance(b, Value)
        }
        return Record(dict(numbers), first.kind)
    return first if type(first) is type(second) and first == second else UNKNOWN
