"""What a sheet says of a beam."""

IMPORTS = "from mechunits import Beam, Envelope, LineLoad, Pin, PointLoad, Roller, size_beam\n"
SPAN = "6 * m, [Pin(0 * m), Roller(6 * m)]"
UNIFORM = "LineLoad(3 * kN / m, 0 * m, 6 * m)"
ENVELOPE = f"envelope = Envelope(Beam({SPAN}), {{'D': [{UNIFORM}]}}, {{'U': {{'D': 2}}}})\n"


def symbolic(*loads):
    return (
        f"{IMPORTS}P = symbol('P', kN)\nbeam = Beam({SPAN}, [{', '.join(loads)}])\n"
        "beam.method_of_sections()\nbeam.diagrams()"
    )


def test_a_zero_of_shear_that_may_leave_its_segment_is_not_stated_as_fact(sheet):
    text = sheet(symbolic(UNIFORM, "PointLoad(P, 2 * m)"))  # inside only while P < 9 kN
    assert "where V = 0, if inside" in text
    assert "one choice of the symbols" in text


def test_a_beam_of_one_shape_needs_no_such_caution(sheet):
    text = sheet(symbolic("LineLoad(P / m, 0 * m, 6 * m)"))
    assert "where V = 0" in text
    assert "if inside" not in text and "one choice" not in text


def test_a_stiffness_of_E_times_I_is_stated_once(sheet):
    EI = "symbol('E', MPa) * symbol('I', mm**4)"
    assert "EI =" not in sheet(f"{IMPORTS}beam = Beam({SPAN}, EI={EI})")


def test_an_envelope_describes_an_unnamed_beam_and_names_its_reactions(sheet):
    text = sheet(f"{IMPORTS}{ENVELOPE}R = envelope.reaction(6 * m)")
    assert "The beam is 6 m long" in text
    assert "R = R_B = (18 kN, 18 kN)" in text


def test_sizing_says_where_the_weight_goes(sheet):
    text = sheet(f"{IMPORTS}{ENVELOPE}d = size_beam('IPE', envelope, 160 * MPa, self_weight='D')")
    assert "weight added to case D" in text
