"""The 19 steps of Paulay and Goodsir (1986), for a building of frames and cantilever walls."""

from rcbook.codes.nzs3101_1982.hybrid import building
from rcbook.core.topic import AT_ITS_LIMIT, Preset, Relief, Topic
from rcbook.design.hybrid_frames.capacity_design.calculation import METHOD, calculate
from rcbook.design.hybrid_frames.capacity_design.columns import Column as Column
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members as Members
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall as DesignedWall

__all__ = ["HybridDesign", "calculate"]

TOPIC = Topic(
    METHOD,
    "What steel makes the building yield in its beams and at its base, and nowhere else?",
    HybridDesign,
    calculate,
    (
        Preset("Paulay and Goodsir: 3 m walls", {"l_w": 3000}, building.TOO_FLEXIBLE),
        Preset("Paulay and Goodsir: 3.6 m walls", {"l_w": 3600}, building.TOO_FLEXIBLE),
        Preset("Paulay and Goodsir: 7 m walls", {"l_w": 7000}, building.OUR_SIZES),
        Preset("Paulay and Goodsir: 6 storeys", {"storeys": 6, "l_w": 3600}, building.OUR_SIZES),
        *building.ON_THE_PAPERS_GRID,
        building.WELLINGTON,
    ),
    reliefs=(
        Relief(
            "lambda_o lambda_ov",
            AT_ITS_LIMIT,
            "More overstrength raises the design shears, and so the steel that resists them.",
        ),
    ),
    slow=True,
    opens_in=building.others("capacity_design"),
)
