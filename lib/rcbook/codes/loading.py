"""What every code for earthquake loads gives a building. Each code's own file fills it in.

Spectra are in g and periods in s. Arrays of floors and storeys run from the ground up.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rcbook.codes.lateral_load import LateralLoad
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import STATICS, Reference
from rcbook.core.working import Working
from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics import GRAVITY, Record, response_spectrum
from rcbook.members.site import SiteInputs

DAMPING = 0.05
"""Of every code's spectrum."""
LEAST_MODAL_MASS = 0.9
NEGLIGIBLE_STABILITY = 0.1
"""Below this coefficient, all three codes let P-delta be ignored."""


@equation("k_PD", "", STATICS)
def second_order_factor(theta_s: Real) -> Real:
    """Factor on drifts and forces for P–Δ."""
    return 1 / (1 - theta_s)


class Elastic(NamedTuple):
    """A building of period T, with its elastic drift ratios under these storey shears."""

    T: float
    drifts: Array
    weights: Array
    shears: Array
    centre: Array | None = None
    """The drifts at the centre of a building that twists, from which its stability is found."""

    def stability(self, growth: float = 1.0) -> Array:
        drifts = self.drifts if self.centre is None else self.centre
        return stability_of(growth * drifts, self.weights, self.shears)


class Sway(NamedTuple):
    drifts: Array
    """In the design earthquake, as the code's limit is set against them."""
    drift_limit: float
    stability: Array
    p_delta: float
    """The factor on the earthquake's actions. The drifts include it."""


class Suite(NamedTuple):
    """Records scaled to a spectrum over a range of periods."""

    records: Sequence[Record]
    """Before scaling."""
    periods: Array
    target: Array
    spectra: Array
    """A row for each record, before scaling."""
    fits: Array
    """The factor that fits each record alone."""
    lift: float
    """The further factor on them all."""
    by_mean: bool
    """Whether the code lets the mean response stand for the suite, and not the worst."""

    @property
    def factors(self) -> Array:
        return self.fits * self.lift

    @property
    def misfits(self) -> Array:
        """The root mean square of each fitted record's log10 distance from the target."""
        distance = np.log10(self.fits[:, None] * self.spectra / self.target)
        return np.asarray(np.sqrt(np.mean(distance**2, axis=1)))


@dataclass(frozen=True)
class Loading(ABC):
    """The earthquake load of one building on one site."""

    site: SiteInputs
    mu: float
    """ASCE 7 and EN 1998-1 take their own factors from the site's inputs instead."""
    height: float
    storeys: int
    frames_alone: bool = False
    limits_period: bool = True
    """Whether a period beyond the code's limit is shortened. If not, the caller checks it."""

    reference: ClassVar[Reference]
    least_records: ClassVar[int] = 3
    records_for_mean: ClassVar[float] = np.inf
    least_frame_share: ClassVar[float] = 0
    """Of the design forces, which the frames of a dual system must be able to resist."""

    @property
    def longest(self) -> float:
        """The period at which the spectrum ends."""
        return np.inf

    @abstractmethod
    def elastic(self, T: ArrayLike) -> Array: ...

    @abstractmethod
    def record_elastic(self, work: Working[Any], T: float) -> float:
        """Write S_a at one period."""

    @abstractmethod
    def design(self, T: ArrayLike, T_1: float) -> Array:
        """The reduced spectrum for the modes of a building whose first period is T_1."""

    @abstractmethod
    def estimate_period(self, work: Working[Any]) -> float:
        """Write the code's estimate from the height, T_a."""

    @abstractmethod
    def coefficient(self, work: Working[Any], T: float) -> float:
        """Write C_d, the static base shear over the weight, with its minima.

        `estimate_period` and `record_elastic` are not called, and belong before it on a sheet.
        """

    @abstractmethod
    def static(self, T: Array) -> Array:
        """What `coefficient` finds, at many periods and without its working."""

    @abstractmethod
    def forces(self, V: float, weights: ArrayLike, levels: ArrayLike, T: float) -> LateralLoad: ...

    @abstractmethod
    def check_sway(self, work: Working[Any], building: Elastic) -> Sway:
        """Check drift and stability."""

    def period_limit(self) -> float:
        """The longest period for which the base shear may be found."""
        return np.inf

    def check_static_method(self, work: Working[Any], T: float) -> None:
        """For a sheet that has no modal analysis beside the static one."""
        if T > 2:
            work.warn(
                "higher-modes",
                f"At a period of {T:.3g} s the higher modes matter, and the code may not allow "
                "the static method. Make a modal analysis.",
            )

    def modal_scale(self, V_static: float, V_modal: float) -> float:
        """The factor on modal actions: up to the static base shear, and never down."""
        return max(V_static / V_modal, 1.0)

    def fitted_range(self, T_1: float) -> tuple[float, float]:
        return 0.2 * T_1, 2 * T_1

    def target(self, T: Array) -> Array:
        return self.elastic(T)

    def lift(self, fitted: Array) -> float:
        """`fitted` is each fitted record's spectrum over the target. The mean must reach 90%."""
        return max(0.9 / float(fitted.mean(axis=0).min()), 1.0)

    def scale_records(self, records: Sequence[Record], T_1: float) -> Suite:
        periods = np.geomspace(*self.fitted_range(T_1), 60)
        target = self.target(periods)
        spectra = np.array([spectrum_of(each, periods) for each in records])
        fits = np.exp(np.log(target / spectra).mean(axis=1))
        lift = self.lift(fits[:, None] * spectra / target)
        by_mean = len(records) >= self.records_for_mean
        return Suite(records, periods, target, spectra, fits, lift, by_mean)

    def check_suite(self, work: Working[Any], suite: Suite) -> None:
        """Write the factors, and check the suite against the code's rules."""
        source, count = self.reference(), len(suite.records)
        self._describe_scaling(work, suite)
        work.value("k_2", "Further factor on all the records", suite.lift, "", source)
        numbers = np.column_stack([suite.fits, 10**suite.misfits, suite.factors]).round(2).tolist()
        rows: list[list[Cell]] = [
            [each.name, *row] for each, row in zip(suite.records, numbers, strict=True)
        ]
        columns = ["Record", "Fitted alone, k_1", "Typical misfit, as a ratio", "Factor used"]
        work.table(Table("The factor on each record", columns, rows))
        condition = f"The suite has at least {self.least_records} records, and it has {count}"
        work.rule("Number of records", condition, count >= self.least_records, source)

    def _describe_scaling(self, work: Working[Any], suite: Suite) -> None:
        work.assume(
            f"From {suite.periods[0]:.2f} to {suite.periods[-1]:.2f} s, each record is fitted to "
            "the elastic design spectrum by least squares in logarithms. All are then lifted "
            "until their mean is at least 90% of it. That rule is from unconfirmed accounts."
        )
        if not np.all((suite.factors > 0.25) & (suite.factors < 4)):
            work.warn(
                "record-scaled-far",
                "A record is scaled by more than four times, up or down, so it is unlike the "
                "earthquakes that this site expects.",
            )

    def _check_drift(self, work: Working[Any], drifts: Array, limit: float, clause: str) -> None:
        source, worst = self.reference(clause), int(drifts.argmax())
        meaning = f"Greatest drift by the loading code, in storey {worst + 1}"
        drift = work.value("theta_code", meaning, drifts[worst], "%", source)
        work.check("Drift at the site", f"theta_code ≤ {limit:.2%}", drift, limit, "%", source)

    def _check_stability(
        self, work: Working[Any], stability: Array, limit: float, clause: str
    ) -> float:
        source, worst = self.reference(clause), int(stability.argmax())
        meaning = f"Stability coefficient: P–Δ moment over storey moment, in storey {worst + 1}"
        theta = work.value("theta_s", meaning, stability[worst], "", source)
        work.check("Stability at the site", f"theta_s ≤ {limit:.3g}", theta, limit, "", source)
        return theta

    def _second_order(self, work: Working[Any], theta_s: float) -> float:
        if theta_s <= NEGLIGIBLE_STABILITY:
            return no_p_delta(work, self.reference)
        # Beyond a half the check on stability has failed, and the factor has no meaning.
        return work.step(second_order_factor, min(theta_s, 0.5))


def no_p_delta(work: Working[Any], reference: Reference) -> float:
    return work.value("k_PD", "Factor for P–Δ, which may be ignored here", 1, "", reference())


def stability_of(drifts: Array, weights: Array, shears: Array) -> Array:
    """The weight above each storey times its drift ratio, over its shear."""
    return np.asarray(np.cumsum(weights[::-1])[::-1] * np.abs(drifts / shears))


def spectrum_of(record: Record, periods: Array) -> Array:
    """In g, with the codes' damping."""
    return response_spectrum(record.then_still(periods.max()), periods, DAMPING).S_a / GRAVITY


def positive(T: ArrayLike) -> Array:
    """Periods that can be divided by."""
    return np.asarray(T, dtype=float).clip(1e-9)
