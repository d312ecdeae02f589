"""Tables whose rows have names, as load combinations do."""

import pytest

from rcbook import Number, Rows, read_names, read_rows

FORCE, MOMENT = (Number("", *each, limits=(-1e5, 1e5)) for each in (("P", "kN"), ("M", "kN·m")))
LOADS = Rows("", "Loads", columns=(FORCE, MOMENT, MOMENT), optional=1, named=True)
NAMES = ["1.2D+E", "0.9D - E"]


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("1.2D+E=2700:500; 0.9D - E = -400 : 450", NAMES),
        ("1.2D+E=2700:500\n0.9D - E=-400:450", NAMES),
        ("1.2D+E\t2700\t500\n0.9D - E\t-400\t450\n", NAMES),
        ("Name\tP (MN)\tM\n1.2D+E\t2.7\t500\n0.9D - E\t-0.4\t450", NAMES),
        ("Combination,P,M\n1,2700,500\n2,-400,450", ["1", "2"]),
        ("x=0; C1: top\t2700\t500\nb\t-400\t450", ["x=0, C1: top", "b"]),
        ("a=2700:500; -400:450", ["a", ""]),
        ("2700:500 -400:450", ["", ""]),
        ("2700\t500\n-400\t450", ["", ""]),
        ("2700 kN\t500\n-400 kN\t450", ["", ""]),
        ("P\tM\n2700\t500\n-400\t450", ["", ""]),
    ],
)
def test_names_and_numbers_survive_storing(typed, names):
    stored = LOADS.parse(typed)
    assert LOADS.parse(stored) == stored
    assert (read_names(stored), read_rows(stored)) == (names, [(2700, 500), (-400, 450)])


def test_a_bad_cell_is_refused_by_row_and_column():
    with pytest.raises(ValueError, match="row 2, column 2"):
        LOADS.parse("a=1:2; b=3:x")
