"""Documents that hold every kind of block and node, at ordinary and at awkward sizes."""

import io

from PIL import Image

from mechunits.document.blocks import (
    Bullets,
    Equation,
    Figure,
    Heading,
    Listing,
    Marked,
    Paragraph,
    Relation,
    Step,
    Table,
    Values,
    Verdict,
)
from mechunits.document.document import Banner, Document
from mechunits.document.text import Styled, prose
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import (
    Code,
    Fenced,
    Fraction,
    Level,
    Node,
    Number,
    Operator,
    Root,
    Row,
    Scripts,
    Units,
    Words,
)

DRAWING = """<svg xmlns="http://www.w3.org/2000/svg" width="240pt" viewBox="0 0 240 60">
<path d="M10 40H230" stroke="black" stroke-width="3"/>
<text x="120" y="25" font-size="10" font-style="italic">span 4 m</text></svg>"""
TWO = Number("2")


def amount(digits: str, **factors: float) -> Node:
    return Row((Number(digits), build.THIN, Units(tuple(factors.items()))), Level.MEASURE)


def given(symbol: str, value: Node, note: str = "") -> Step:
    return Step(name(symbol), None, None, value, note, name=symbol)


def raster(kind: str) -> bytes:
    stream = io.BytesIO()
    Image.linear_gradient("L").resize((160, 60)).convert("RGB").save(stream, kind)
    return stream.getvalue()


def bending() -> Step:
    formula = Fraction(build.absolute(name("M_max")), name("W_x"))
    moment = build.negate(amount("8", kN=1, m=1))
    numbers = Fraction(build.absolute(moment), amount("58.4", cm=3))
    return Step(
        name("sigma"),
        formula,
        numbers,
        amount("137.0", MPa=1),
        "bending stress, by (1)",
        name="sigma",
        line=7,
    )


def long_sum(terms: int = 12) -> Node:
    return build.total(
        build.multiply(amount(f"{11 + i}.25", kN=1), amount(f"{i + 1}.5", m=1))
        for i in range(terms)
    )


def von_mises() -> Step:
    def root(x: Node, y: Node, z: Node, *shears: Node) -> Node:
        squares = (build.power(build.subtract(a, b), TWO) for a, b in ((x, y), (y, z), (z, x)))
        shear = build.multiply(Number("6"), build.total(build.power(s, TWO) for s in shears))
        return Root(Fraction(build.total([*squares, shear]), TWO))

    symbols = map(name, ("sigma_x", "sigma_y", "sigma_z", "tau_xy", "tau_xz", "tau_yz"))
    numbers = (amount(f"{n}.5", MPa=1) for n in (120, 45, 33, 60, 25, 15))
    return Step(
        name("sigma_vM"), root(*symbols), root(*numbers), amount("143.2", MPa=1), "von Mises"
    )


def ordinary() -> Document:
    stress = Relation(
        "Bending stress",
        (build.equation(name("sigma"), Fraction(name("M"), name("W"))),),
        "linear elastic material; plane sections stay plane",
        "any textbook",
        1,
    )
    sums = tuple(build.equation(build.summation(name(s)), build.ZERO) for s in ("F_z", "M_B"))
    limit = build.equation(name("sigma_allow"), amount("160", MPa=1))
    comparison = build.relate(build.equation(name("sigma"), amount("137.0", MPa=1)), "≤", limit)
    half = Fraction(name("L"), TWO)
    blocks = (
        Paragraph(
            prose(
                r"A beam with $\sigma_{max} \le f_y/\gamma_{M0}$ and $\frac{a}{b}$ at $30^\circ$."
            )
        ),
        Heading("Given", 1),
        Values(
            (
                given("q_0", amount("4", kN=1, m=-1), "load on the overhang"),
                given("L_1", amount("4", m=1), "span"),
                given("f_c_prime", amount("160", MPa=1), "strength"),
                given("h_c", amount("25", W=1, m=-2, K=-1), "теплоотдача"),
                given("Ж_расч", Number("1.2"), "Größe"),
            )
        ),
        Heading("Relationships", 1),
        stress,
        Relation("Equilibrium", sums, number=2),
        Heading("Solution", 1),
        Heading(("Bending about ", name("x"))),
        bending(),
        Figure(DRAWING.encode(), caption="The span"),
        Heading("Other notation", 3),
        Equation(
            build.equation(
                name("K_bar"),
                build.matrix([[half, TWO], [Scripts(name("x_dot"), sup=build.PLUS), half]]),
            ),
            "matrix",
        ),
        Equation(
            build.equation(
                name("y_hat"), build.cases([(half, build.relate(name("x"), "<", TWO)), (TWO, None)])
            )
        ),
        Equation(
            build.equation(
                name("Delta_T"),
                build.integral(Root(name("x"), Number("3")), name("x"), build.ZERO, name("L")),
                build.call("sin", name("F_vec")),
                Code("f(x)[0]"),
            )
        ),
        Table(
            ("Profile", "Mass (kg/m)", (name("W_x"), " (cm³)"), ""),
            (
                ("No. 10", "9.46", "39.7", "25.9 % over: rejected"),
                ("No. 12", "11.5", Number("58.4"), "chosen"),
            ),
            "Candidates",
            "lrrl",
            (1,),
        ),
        Verdict("bending stress", comparison, True, 0.8562, 9),
        Verdict("", build.relate(name("w"), "≤", half), False, 1.0002),
        Paragraph("Lateral-torsional buckling is not checked.", "remark"),
        Paragraph("The wall is too thick for thin-wall theory.", "warning"),
        Bullets(
            (
                ("one ", Styled("bold"), " item"),
                ("and ", Styled("code()", "code"), Styled(" too", "italic")),
            )
        ),
        Listing("for x in xs:\n    print(x)", "printed"),
        Marked("3", bending().substituted or "", "good", "right"),
        Marked("4", "M = 8 kN", "bad", "wrong", "A force, where a moment is needed."),
        Figure(raster("PNG"), "png"),
        Figure(raster("JPEG"), "jpg", "A photograph", 80),
        Heading("Answers", 1),
        Values(
            (given("sigma", amount("137.0", MPa=1), "stress"), given("section", Words("No. 12"))),
            True,
        ),
    )
    fields = (("Project", "Loading dock"), ("Rev", "A"), ("Student", "Student A"))
    banner = Banner("2 checks, highest utilisation 1.0002", "FAILS", "bad")
    return Document("Overhanging beam", blocks, fields, banner, "beam.py", "3f9a1c07" * 8)


def awkward() -> Document:
    long, result = long_sum(), amount("1234", kN=1)
    cells = [
        [
            Row(
                (Number(f"{i + j}.234"), Operator("×"), build.power(Number("10"), TWO)),
                Level.MEASURE,
            )
            for j in range(12)
        ]
        for i in range(3)
    ]
    words = "a long remark that has to wrap " * 6
    blocks = (
        Step(
            name("M"),
            build.summation(name("F_i")),
            long_sum(5),
            result,
            "fits only without its note",
        ),
        Step(name("M"), build.summation(name("F_i")), long, result, "a long sum"),
        Step(name("R_B"), None, Fraction(long, amount("6", m=1)), result, "a long numerator"),
        Step(name("R_B"), None, build.multiply(Fraction(long, long), TWO), result),
        von_mises(),
        Step(name("x"), None, build.power(name("e"), long_sum(20)), long, words),
        Equation(build.equation(name("K"), build.matrix(cells))),
        Equation(build.equation(name("xs"), Fenced(build.listed([long_sum(1)] * 14), "[", "]"))),
        Step(name("t"), Code("call(" + "argument, " * 20 + ")"), None, Words(words)),
        Verdict(words, build.relate(long, "≤", result), True, 0.5),
        Paragraph(("See ", long, " and ", "x" * 200)),
        Table(
            tuple(f"Column{n}" for n in range(24)),
            (tuple(f"{n}123.45" for n in range(24)),) * 2,
            "Wide",
        ),
        Table(
            ("Item", "Why", "Sum"),
            (("a", words, long), ("b" * 90, "short", Fraction(TWO, TWO))),
            align="lll",
        ),
        Table(("Row", "Value"), tuple((f"row {n}", str(n)) for n in range(70))),
        Listing("y" * 300),
        Marked("12", long, "doubt", "carried", words),
        Values((given("M", long, "moment"), given("F", result, words)), boxed=True),
    )
    fields = tuple((f"Field{n}", "some words " * n) for n in range(1, 6))
    return Document(
        "A title that is rather long " * 4,
        blocks,
        fields,
        Banner(words, "OK", "good"),
        paper="Letter",
    )
