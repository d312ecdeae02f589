"""The inputs that place a building on a site, under a code for earthquake loads."""

from collections.abc import Callable, Iterator
from typing import Annotated, Any

import numpy as np

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.mechanics._numbers import Array

SITE, NO_CODE = "Site", "none"
LOADING_CODES = {
    "nzs1170_5": "NZS 1170.5:2004",
    "asce7": "ASCE 7-16",
    "en1998": "EN 1998-1:2004",
    "own": "Your own spectrum",
}


def under(*codes: str) -> Callable[[Any], bool]:
    return lambda site: site.code in codes


def _class_D(site: Any) -> bool:
    return bool(site.code == "nzs1170_5" and site.soil == "D")


_NZS, _ASCE, _EN = under("nzs1170_5"), under("asce7"), under("en1998")
_G = (0.01, 5)


# fmt: off
class SiteSpectrum(Inputs):
    """What the spectra and the base shear need."""

    code: Annotated[str, Choice(
        SITE, "Code for the earthquake load", wide=True,
        options={NO_CODE: "None: the coefficient is typed in"} | LOADING_CODES,
    )] = NO_CODE
    soil: Annotated[str, Choice(
        SITE, "Class of ground", options={each: each for each in "ABCDE"},
        used=under("nzs1170_5", "en1998"),
    )] = "C"

    Z: Annotated[float, Number(
        SITE, "Hazard factor", limits=(0.05, 1), valid=(0.13, 0.6), slider=(0.13, 0.6, 0.01),
        used=_NZS,
    )] = 0.4
    R_u: Annotated[float, Number(
        SITE, "Return period factor: 1 for 500 years", limits=(0.2, 1.8), valid=(0.5, 1.8),
        used=_NZS,
    )] = 1
    fault_distance: Annotated[float | None, Number(
        SITE, "Distance to a major fault", "km", limits=(0, 1000), blank="over 20 km", used=_NZS,
    )] = None
    T_site: Annotated[float | None, Number(
        SITE, "Period of the soil, on class D", "s", limits=(0.6, 10), blank="not known",
        used=_class_D,
    )] = None

    S_DS: Annotated[float, Number(
        SITE, "Design acceleration at short periods, in g", limits=_G, slider=(0.2, 2, 0.05),
        used=_ASCE,
    )] = 1.0
    S_D1: Annotated[float, Number(
        SITE, "Design acceleration at 1 s, in g", limits=_G, slider=(0.1, 1.2, 0.05), used=_ASCE,
    )] = 0.6
    S_1: Annotated[float | None, Number(
        SITE, "Mapped acceleration at 1 s, in g", limits=_G, blank="under 0.6", used=_ASCE,
    )] = None
    T_L: Annotated[float, Number(
        SITE, "Long-period corner of the spectrum", "s", limits=(4, 16), used=_ASCE,
    )] = 8
    I_e: Annotated[float, Number(SITE, "Importance factor", limits=(1, 1.5), used=_ASCE)] = 1
    R: Annotated[float, Number(
        SITE, "Response modification coefficient", limits=(1, 8), used=_ASCE,
    )] = 7

    a_g: Annotated[float, Number(
        SITE, "Design acceleration on rock, with importance, in g", limits=(0.01, 2),
        slider=(0.05, 0.5, 0.01), used=_EN,
    )] = 0.25
    spectrum_type: Annotated[int, Count(
        SITE, "Type of spectrum: 2 for small earthquakes", limits=(1, 2), used=_EN,
    )] = 1
    q: Annotated[float, Number(
        SITE, "Behaviour factor", limits=(1, 8), valid=(1, 5.85), used=_EN,
    )] = 3.9

    spectrum: Annotated[str, Rows(
        SITE, "Your elastic spectrum, with 5% damping", most=500, used=under("own"),
        columns=(
            Number("", "Period", "s", limits=(0, 20)), Number("", "S_a in g", limits=(1e-4, 10)),
        ),
    )] = "0:0.4 0.1:1 0.5:1 0.75:0.67 1:0.5 1.5:0.33 2:0.25 3:0.17 4:0.125 6:0.06"
    # fmt: on

    @property
    def table(self) -> tuple[Array, Array]:
        """The periods and accelerations of the user's own spectrum."""
        periods, accelerations = np.array(read_rows(self.spectrum)).T
        return periods, accelerations

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.code != "own":
            return
        periods = self.table[0]
        if len(periods) < 2 or periods[0] > 0.1:
            yield Problem("spectrum", "needs two rows or more, from a period of 0.1 s or less")
        for row in np.flatnonzero(np.diff(periods) <= 0)[:1]:
            yield Problem("spectrum", f"row {row + 2}: the periods must rise from row to row")


# fmt: off
class SiteInputs(SiteSpectrum):
    """With what the limits on drift need too."""

    deflection_factor: Annotated[float, Number(
        SITE, "Deflection factor, which ASCE 7 calls C_d", limits=(1, 8), used=_ASCE,
    )] = 5.5
    finishes: Annotated[str, Choice(
        SITE, "Finishes, for the limit on drift", used=_EN,
        options={"brittle": "Brittle", "ductile": "Ductile", "separated": "Separated, or none"},
    )] = "brittle"
    nu: Annotated[float, Number(
        SITE, "Frequent earthquake over the design one", limits=(0.4, 1), used=_EN,
    )] = 0.5
