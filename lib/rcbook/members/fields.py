"""Inputs that many topics ask for in the same words, each under a group of its own."""

from rcbook.core.fields import Number

STEEL = (200, 700)
"""The limits on the yield strength of bars, in MPa."""


def least_gap(group: str) -> Number:
    return Number(group, "Least gap between bars, for the concrete to pass", "mm", limits=(10, 100))


def tie_yield(group: str, ties: str) -> Number:
    return Number(group, f"{ties}, yield", "MPa", limits=STEEL, valid=(275, 414))
