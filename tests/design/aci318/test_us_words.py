"""A member that is entered in inches reads in inches."""

import pytest

from rcbook.catalogue import load_topic
from rcbook.core.us import words
from rcbook.core.us.entries import us_check


@pytest.mark.parametrize(
    ("text", "is_dimension", "shown"),
    [
        ("h 609.6", True, "h 24″"),
        ("Overlapping hoops: 12.7 mm at 101.6", False, "Overlapping hoops: 0.5 in at 4″"),
        ("7 × 1-#4 across, at 88.9", False, "7 × 1-#4 across, at 3.5″"),
        ("609.6, or 27.4 diameters", True, "24″, or 27.4 diameters"),
        ("V 44.48 kN", False, "V 10 kip"),
    ],
)
def test_a_drawing_converts_a_size_that_is_no_whole_number_of_mm(text, is_dimension, shown):
    assert words.label(text, is_dimension) == shown
    assert not words.has_bare_number(shown)


def test_a_check_names_its_load_once():
    sheet = load_topic("columns/aci318").run({"other_loads": "Wind=2700:600"})
    (bending,) = (check for check in sheet.checks if check.name == "Bending")
    assert us_check(bending).title == "Strength in bending, under Wind"
