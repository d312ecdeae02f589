"""Expected values are worked out beside the test."""

from pytest import approx

from rcbook.codes.lateral_load import LateralLoad


def test_eight_percent_at_the_roof_and_the_rest_by_weight_times_height():
    # Weight times height is 8, 14 and 10, of 32.
    load = LateralLoad.share(1000, [2, 2, 1], [4, 7, 10])
    assert load.forces == approx([230, 402.5, 287.5 + 80])
    assert load.shears == approx([1000, 770, 367.5])
    assert load.moments == approx([7412.5, 3412.5, 1102.5])
    assert load.resultant_height == approx(7.4125)
