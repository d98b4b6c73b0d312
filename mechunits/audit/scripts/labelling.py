"""Where a script says what unit a plain number is in: comments, docstrings and names."""

import ast
import re
from collections.abc import Sequence
from functools import cached_property

from mechunits.audit.inference.values import Value
from mechunits.audit.labels.captions import unit_in_caption
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.meanings import usual_dimensions
from mechunits.audit.labels.suffixes import has_suffix_habit, unit_in_name
from mechunits.audit.scripts.source import Source

Located = ast.stmt | ast.expr | ast.arg | ast.keyword

_TOOL_COMMENT = re.compile(r"(?:^|#)\s*(?:noqa|type:|mechunits:|pylint:|fmt:|pragma:).*")
_PARAMETER = re.compile(
    r"\s*(?::param\s+(?:\w+\s+)?|@param\s+|[-*]\s+)?(\w+)\s*((?:[(\[:=,]|-+\s|–).*|\s\s.*)"
)
_RETURNS = re.compile(r"(?ims)^\s*[:@]?returns?\b:?\s*(?:-{3,}\s*)?(.+?)(?:\n\s*\n|\n\s*:|\Z)")


class Labelling:
    """The labels of one source file."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._by_name: dict[str, Label | None] = {}

    def comment_after(self, node: Located, neighbours: Sequence[Located] = ()) -> str:
        """The comment that ends a node's line, unless it may be about something else there."""
        first, last = node.lineno, node.end_lineno or node.lineno
        comments = self._source.comments
        if any(other is not node and other.lineno == last for other in neighbours[:32]):
            return ""
        lines = [line for line in range(first, last + 1) if line in comments]
        if len(lines) != 1 or lines[0] not in (first, last):
            return ""
        code = self._source.lines[lines[0] - 1].partition("#")[0].rstrip()
        is_mid_formula = lines[0] != last and not code.endswith(("(", "[", "{"))
        has_next = ";" in code and (node.end_col_offset or 0) < len(code.encode()) - 1
        return (
            "" if is_mid_formula or has_next else _TOOL_COMMENT.sub("", comments[lines[0]]).strip()
        )

    def label(self, name: str, comment: str, value: Value, node: Located) -> Label | None:
        """The unit that its comment, its own name, or the comment above gives to a value."""
        by_name = self.of_name(name)
        by_comment = self._in_comment(name, comment, value, node)
        if by_comment and by_comment.trust == "firm":
            return by_comment
        is_first = isinstance(node, ast.stmt) and self._source.is_comment_line(node.lineno - 1)
        label = by_name or by_comment or (self._above(name, value, node) if is_first else None)
        if label is None and value.form == "literal" and name.endswith("_m"):
            return unit_in_name(name, self._names, self._has_habit, is_input=True)
        return label

    def of_name(self, name: str) -> Label | None:
        """The unit that a name's suffix gives."""
        if "_" not in name:
            return None
        if name not in self._by_name:
            self._by_name[name] = unit_in_name(name, self._names, self._has_habit)
        return self._by_name[name]

    @cached_property
    def _names(self) -> set[str]:
        return set(re.findall(r"\b\w+_\w+", "\n".join(self._source.lines)))

    @cached_property
    def _has_habit(self) -> bool:
        return has_suffix_habit(self._names)

    def _in_comment(self, name: str, comment: str, value: Value, node: Located) -> Label | None:
        if not comment:
            return None
        operands: frozenset[str] = frozenset()
        if " " in comment and value.form != "literal":
            names = (n.id for n in ast.walk(node) if isinstance(n, ast.Name))
            operands = frozenset(names) - {name}
        number = value.number if value.form == "literal" else None
        return unit_in_caption(comment, name, "comment", number, operands)

    def _above(self, name: str, value: Value, node: Located) -> Label | None:
        """A comment over several lines is a heading, and may not be about the first of them."""
        comment = self._source.comments[node.lineno - 1]
        label = None if comment.startswith("%%") else self._in_comment(name, comment, value, node)
        if label is None or re.match(r"\w+ *=", comment):
            return None
        if label.written.value.dimension in usual_dimensions(name):
            return label
        if self._source.is_code_line((node.end_lineno or node.lineno) + 1):
            return None
        return (
            label._replace(trust="likely")
            if label.trust == "firm" and not usual_dimensions(comment)
            else label
        )


def documented_units(docstring: str, parameters: Sequence[str]) -> dict[str, Label]:
    """The units that a docstring gives to a function's parameters, and to "return"."""
    descriptions: dict[str, str] = {}
    lines = docstring.split("\n")
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        found = _PARAMETER.fullmatch(line)
        if found and found[1] in parameters and not re.match(r"=.*[*+]", found[2]):
            is_continued = len(following) - len(following.lstrip()) > found.start(1)
            descriptions.setdefault(
                found[1], f"{found[2]}, {following}" if is_continued else found[2]
            )
    if (returns := _RETURNS.search(docstring)) and returns[1].count("\n") <= 1:
        descriptions["return"] = returns[1].replace("\n", ", ")
    labels = {
        name: unit_in_caption(
            text.strip(" .:"), name, "docstring", operands=frozenset(parameters) - {name}
        )
        for name, text in descriptions.items()
    }
    return {name: label for name, label in labels.items() if label and label.trust != "aside"}
