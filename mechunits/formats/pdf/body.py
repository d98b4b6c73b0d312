"""The parts of a document as calls of the functions in sheet.typ."""

from collections.abc import Iterable, Iterator
from typing import assert_never

from mechunits.document.blocks import Bullets, Figure, Heading, Listing, Marked, Paragraph, Table
from mechunits.document.text import spans
from mechunits.formats import page
from mechunits.formats.parts import Part, Statement, Statements, badge
from mechunits.formats.pdf.inline import breakable, content, mark, optional
from mechunits.formats.pictures import data_uri, printed_size
from mechunits.formats.tables import CELL_PADDING, FittedTable, fit_table
from mechunits.notation.to_typst import quoted, to_typst

PLACE_WIDTH = 34.0
_BADGE_WIDTH = 100.0
_SURELY_FITS = 0.85  # of the room; a line estimated to be wider is measured
_KEPT_WHOLE = 12  # a table or box of up to this many lines stays on one page
_SIDES = {"l": "left", "c": "center", "r": "right"}


def calls(part: Part, room: float) -> Iterable[str]:
    """The Typst expressions that print a part."""
    ems = room / page.BODY_SIZE - 2
    match part:
        case Heading(text, level):
            return [f"heading(level:{min(level, 3) + 1},{content(text, ems)})"]
        case Paragraph(text, kind):
            return [f"{'par' if kind == 'prose' else kind}({content(text, ems)})"]
        case Bullets(items, numbered):
            return [f"{'enum' if numbered else 'list'}{array(content(i, ems) for i in items)}"]
        case Statement():
            return _statement(part, room)
        case Statements():
            return [_statements(part, room)]
        case Table():
            return [_table(fitted, ems) for fitted in fit_table(part, room)]
        case Figure():
            return [_figure(part, room)]
        case Listing(code, note):
            above = [f"note-above({content(note, ems)})"] if spans(note) else []
            return [*above, f"listing({breakable(code.expandtabs(4), 0.6 * ems)})"]
        case Marked():
            return [_marked(part, room)]
    assert_never(part)


def array(items: Iterable[str]) -> str:
    """A Typst array, or a list of arguments."""
    return f"({''.join(f'{item},' for item in items)})"


def _statement(statement: Statement, room: float) -> Iterator[str]:
    math, note_line = page.set_statement(statement, room)
    ems = room / page.BODY_SIZE
    note = _note(statement, ems if note_line is None else page.NOTE_WIDTH / page.NOTE_SIZE)
    if note and note_line is None:
        yield f"note-above({note})"
    head = to_typst(math.head) if math.head else '""'
    for index, line in enumerate(math.lines):
        start = f"std.hide({head})" if index else head
        source = (
            f"shown(${start}/**/{to_typst(line)}$)" if math.head else f"shown(${to_typst(line)}$)"
        )
        beside = note if index == note_line else ""
        left = room - page.INDENT - (page.NOTE_WIDTH + 2 if beside else 0)
        if page.line_ems(math, index) * page.BODY_SIZE > _SURELY_FITS * left:
            source = f"fit({left:.1f}pt,{source})"
        below = len(math.lines) - 1 - index
        keeps_next = (below > 0 and (index == 0 or below < 3)) or (not below and statement.remark)
        options = [f"note:{beside}" * bool(beside), "more:true" * bool(keeps_next)]
        options.append("first:false" * (index > 0 or bool(note and note_line is None)))
        yield f"statement{array(filter(None, [source, *options]))}"
    if statement.remark:
        yield f"small-print({content(statement.remark, ems)})"


def _note(statement: Statement, ems: float) -> str:
    words = [content(statement.note, ems)] if spans(statement.note) else []
    return '+"  "+'.join(words + ([mark(statement.badge)] if statement.badge else []))


def _statements(group: Statements, room: float) -> str:
    columns, entries = page.set_columns(group, room), group.entries
    if columns:
        rows = (
            entries[start : start + len(columns)] for start in range(0, len(entries), len(columns))
        )
        lines = [f"entries{array(map(_entry, row, columns))}" for row in rows]
    else:
        inside = room - 2 * page.BOX_PADDING * group.boxed
        lines = [line for entry in entries for line in _statement(entry, inside)]
    body = f"{{{';'.join(lines)}}}"
    if group.boxed:
        return f"answers({str(len(lines) <= _KEPT_WHOLE).lower()},{body})"
    return f"givens({body})" if columns else body


def _entry(entry: Statement, column: page.Column) -> str:
    note = content(entry.note, column.note / page.NOTE_SIZE)
    widths = f"{column.math - 0.1:.1f}pt,{column.note - 0.1:.1f}pt"
    return f"entry({widths},shown(${to_typst(entry.math)}$),{note})"


def _table(fitted: FittedTable, ems: float) -> str:
    table, size, widths = fitted
    rooms = [width / size - 2 * CELL_PADDING for width in widths]
    cells = [
        content(cell, cell_room, bold=index in table.bold_rows)
        for index, row in enumerate(table.rows)
        for cell, cell_room in zip(row, rooms, strict=True)
    ]
    is_short = len(table.rows) <= _KEPT_WHOLE and sum(map(len, cells)) < 4000
    arguments = [
        f"{size}pt",
        array(f"{width:.1f}pt" for width in widths),
        array(_SIDES[side] for side in table.align),
        optional(table.caption, ems),
        array(map(content, table.header, rooms)),
        str(is_short).lower(),
    ]
    return f"data-table{array(arguments + cells)}"


def _figure(figure: Figure, room: float) -> str:
    width, height = printed_size(figure, room)
    title = optional(figure.caption, room / page.BODY_SIZE)
    return f"picture({svg_source(figure, width, height)},{width:.1f}pt,{height:.1f}pt,{title})"


def svg_source(figure: Figure, width: float, height: float) -> str:
    """The figure as a Typst string. Typst source is text, so other images travel inside an SVG."""
    if figure.kind == "svg":
        return quoted(figure.data.decode("utf-8-sig", errors="replace"))
    size = f'width="{width:.2f}" height="{height:.2f}"'
    image = f'<image {size} preserveAspectRatio="none" href="{data_uri(figure)}"/>'
    return quoted(f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>')


def _marked(line: Marked, room: float) -> str:
    ems = (room - PLACE_WIDTH - _BADGE_WIDTH) / page.BODY_SIZE
    place = breakable(line.place, PLACE_WIDTH / page.NOTE_SIZE)
    sign = mark(badge(line.mark, line.tone))
    return f"marked({place},{content(line.content, ems)},{sign},{optional(line.comment, ems)})"
