"""The building that all three hybrid topics share, with its earthquake load, and its examples."""

from functools import cached_property
from typing import Annotated

from rcbook.codes.loading import Loading
from rcbook.codes.site import loading_at
from rcbook.core.fields import Choice, Number, Value
from rcbook.core.topic import Preset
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


OUR_SIZES = "The paper does not give its member sizes, so these are ours."
TOO_FLEXIBLE = f"{OUR_SIZES} They fail our limit of 1% on the drift that the static load implies."

_GRID: dict[str, Value] = {
    "frame_spacing": 9200, "span": 9200, "b_c": 800, "h_c": 800, "t_w": 500, "C_d": 0.06,
    "drift_limit": 2,
}  # fmt: skip
ON_THE_PAPERS_GRID = tuple(
    Preset(
        f"Paulay and Goodsir's 9.2 m grid: {l_w / 1e3:g} m walls",
        {**_GRID, "l_w": l_w},
        "The paper fixes the storeys, the numbers of frames and walls, the walls' length and the "
        "9.2 m between grid lines. The spans, storey height, sections, loads and C_d are assumed.",
    )
    for l_w in (3000, 3600, 7000)
)

# Storey, height, weight, dead and live load, beam width and depth, column width and depth, wall.
_STOREYS = """
    1:5000::5.5:1.5:450:750:700:750:500  2:3600::5:1.5:450:750:700:750:500
    3:3600::5:1.5:450:750:700:750:450    4:3600::5:1.5:450:750:650:700:450
    5:3600::5:1.5:450:750:650:700:350    6:3600::5:1.5:400:700:650:700:350
    7:3600::5:1.5:400:700:600:700:300    8:3600::3:0.25:400:700:600:700:300
"""
IRREGULAR: dict[str, Value] = {
    "storey_table": " ".join(_STOREYS.split()), "spans": "7000 5500 7500", "frames": 6,
    "wall_table": "6000 6000 4500 4500", "f_c": 35,
    "code": "nzs1170_5", "Z": 0.4, "soil": "C", "fault_distance": 2,
}  # fmt: skip
WELLINGTON = Preset(
    "An irregular building in Wellington",
    IRREGULAR,
    "Our own building: a tall ground storey, a light roof, unequal bays, two lengths of wall and "
    "columns that step down, on shallow soil near the Wellington fault.",
)


def others(topic: str) -> tuple[str, ...]:
    """The other two notebooks, in which the same building opens."""
    names = "load_sharing", "capacity_design", "time_history"
    return tuple(f"hybrid_frames/{name}" for name in names if name != topic)
