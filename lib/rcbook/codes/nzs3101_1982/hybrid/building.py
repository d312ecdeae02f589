"""The building that all three hybrid topics share, with its earthquake load."""

from functools import cached_property
from typing import Annotated

from rcbook.codes.loading import Loading
from rcbook.codes.site import loading_at
from rcbook.core.fields import Choice, Number
from rcbook.members.building.inputs import Building
from rcbook.members.site import NO_CODE, SiteInputs, under

EARTHQUAKE = "Earthquake load"
_ECCENTRICITY = {NO_CODE: 0.0, "nzs1170_5": 10.0, "own": 10.0, "asce7": 5.0, "en1998": 5.0}


# fmt: off
class HybridBuilding(SiteInputs, Building):
    C_d: Annotated[float, Number(
        EARTHQUAKE, "Base shear over weight, if no code",
        limits=(0.005, 1.5), slider=(0.02, 0.3, 0.005),
    )] = 0.08
    ductility: Annotated[float, Number(
        EARTHQUAKE, "Ductility factor: displacement in the earthquake over that under the load",
        limits=(1, 10), valid=(1, 6), used=under(NO_CODE, "nzs1170_5", "own"),
    )] = 4
    drift_limit: Annotated[float, Number(
        EARTHQUAKE, "Greatest storey drift allowed", "%", limits=(0.1, 5), valid=(0.1, 2.5),
        used=under(NO_CODE),
    )] = 1
    eccentricity: Annotated[float | None, Number(
        EARTHQUAKE, "Accidental eccentricity, over the length of the plan", "%", limits=(0, 25),
        blank="the code's, or else zero",
    )] = None
    analysis: Annotated[str, Choice(
        EARTHQUAKE, "Actions for design", wide=True, used=lambda b: b.code != NO_CODE,
        options={"static": "Static", "both": "The greater of static and modal"},
    )] = "static"
    # fmt: on

    @cached_property
    def loading(self) -> Loading | None:
        return loading_at(self, self.ductility, self.height, self.n_storeys)

    @property
    def code_eccentricity(self) -> float:
        return _ECCENTRICITY[self.code]

    @property
    def accidental(self) -> float:
        """The eccentricity, in mm."""
        share = self.code_eccentricity if self.eccentricity is None else self.eccentricity
        return share / 100 * self.length

    @property
    def ductility_demand(self) -> float:
        """The displacement in the earthquake over that under the code load."""
        return {"asce7": self.deflection_factor, "en1998": self.q}.get(self.code, self.ductility)
