"""The 93 tests of Brooke and Ingham's Table 2, and how a test's failure drift is read."""

import csv
from importlib.resources import files
from typing import Literal, NamedTuple, TypeAlias

from rcbook.codes.bar_bond import CRITERIA, ThroughBar
from rcbook.core.equation import equation, remembered
from rcbook.core.maths import Real
from rcbook.references import BROOKE_INGHAM_2013

REQUIRED_DRIFT = 3.57
"""Per cent: the limit of 2.5% at the ultimate limit state, divided by 0.7."""
ASSUMED_OVERSTRENGTH = 1.25
"""Stands for each test's peak bar stress, which Table 2 lacks."""

# Marginal is within 0.1 of the required drift, and Table 2 rounds drifts to 0.1.
_MARGINAL = 0.15

Outcome: TypeAlias = Literal["premature", "marginal", "satisfactory", "shear"]


@equation("theta_failure", "%", BROOKE_INGHAM_2013("Eq. 4"))
def failure_drift(theta_max: Real, theta_min: Real, q: Real) -> Real:
    """Drift of the single cycle that would do the same damage."""
    return (theta_max - theta_min) / 2 * 1.05 ** (q - 2)


class Specimen(NamedTuple):
    programme: str
    unit: str
    f_y: float
    d_b: float
    beta: float
    h_c: float
    f_c: float
    axial_ratio: float
    failure: str
    drift: float | None
    """Per cent, where bond failed."""
    fault: str
    """Why the row is known to be wrong. Rows without one may be wrong too."""

    @property
    def outcome(self) -> Outcome:
        if self.failure == "shear":
            return "shear"
        if self.drift is None or self.drift > REQUIRED_DRIFT + _MARGINAL:
            return "satisfactory"
        return "premature" if self.drift < REQUIRED_DRIFT - _MARGINAL else "marginal"

    def utilisation(self, criterion: str) -> float:
        """Demand over capacity as the row is printed, for a bar that is not top-cast."""
        bar = ThroughBar(self.f_c, self.f_y, ASSUMED_OVERSTRENGTH, self.axial_ratio, self.beta)
        return float(CRITERIA[criterion].depth_ratio(bar)) * self.d_b / self.h_c


@remembered
def specimens() -> tuple[Specimen, ...]:
    text = files(__package__).joinpath("joint_tests.csv").read_text("utf-8")
    rows = csv.DictReader(line for line in text.splitlines() if not line.startswith("#"))
    return tuple(
        Specimen(
            programme=row["programme"],
            unit=row["unit"],
            failure=row["failure"],
            drift=float(row["drift"]) if row["drift"] else None,
            fault=row["fault"],
            **{key: float(row[key]) for key in ("f_y", "d_b", "beta", "h_c", "f_c", "axial_ratio")},
        )
        for row in rows
    )
