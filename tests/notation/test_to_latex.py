"""LaTeX as people write it."""

import pytest

from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.to_latex import to_latex
from mechunits.notation.tree import Letters, Node, Root, Words
from tests.formats.specimens import TWO, amount, bending


@pytest.mark.parametrize(
    ("node", "latex"),
    [
        (name("sigma_allow"), r"\sigma_{\mathrm{allow}}"),
        (name("f_c_prime"), r"f_{c}^{\prime}"),
        (name("Ж"), r"\textit{Ж}"),
        (Letters("αb"), r"\alpha b"),
        (amount("8", kN=1, m=1), r"8 \, \mathrm{kN{\cdot}m}"),
        (amount("5", cm=4), r"5 \, \mathrm{cm}^{4}"),
        (bending().formula, r"\frac{\left| M_{\mathrm{max}} \right|}{W_{x}}"),
        (Root(build.negate(TWO)), r"\sqrt{- 2}"),
        (Words("50% & $1"), r"\text{50\% \& \$1}"),
    ],
)
def test_notation(node: Node, latex: str) -> None:
    assert to_latex(node) == latex
