"""Paulay writes each ductility rule three times, for three loading codes' factors."""

from typing import NamedTuple

FORMS = {"S": "S, NZS 4203:1984", "K": "K, UBC 1982", "R": "R, ATC 3-06"}
DUCTILE = {"S": 1.0, "K": 0.8, "R": 5.5}
"""The factors that go with a displacement ductility of about 4."""


class LoadFactor(NamedTuple):
    """`form` is S, K or R."""

    form: str = "S"
    value: float = 1.0

    @property
    def level(self) -> float:
        """The design load over that of a fully ductile wall."""
        ratio = self.value / DUCTILE[self.form]
        return 1 / ratio if self.form == "R" else ratio

    def in_form(self, form: str) -> "LoadFactor":
        """The factor of another code that gives the same load, as Eq. 14 equates them."""
        return LoadFactor(form, DUCTILE[form] * (1 / self.level if form == "R" else self.level))
