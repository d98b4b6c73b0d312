import pytest

from mechunits import MechunitsError, Q, select_profile


def test_a_column_of_masses_is_not_taken_for_the_names(tmp_path):
    (tmp_path / "t.csv").write_text("mass [kg/m],A [cm^2],W_x [cm^3]\n6,7.6,20\n")
    with pytest.raises(MechunitsError, match="no column of profile names"):
        select_profile(tmp_path / "t.csv", Q("1 kNm"), Q("99 MPa"))
