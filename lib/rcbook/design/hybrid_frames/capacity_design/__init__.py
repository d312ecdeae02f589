"""The 19 steps of Paulay and Goodsir (1986), for a building of frames and cantilever walls."""

from rcbook.core.topic import Preset, Topic
from rcbook.design.hybrid_frames.capacity_design.calculation import METHOD, calculate
from rcbook.design.hybrid_frames.capacity_design.columns import kinds as kinds
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members as Members
from rcbook.design.hybrid_frames.capacity_design.members import design_members as design_members
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall as DesignedWall

__all__ = ["HybridDesign", "calculate"]

_OURS = "The paper does not give its member sizes, so these are ours."

TOPIC = Topic(
    METHOD,
    "What steel makes the building yield in its beams and at its base, and nowhere else?",
    HybridDesign,
    calculate,
    (
        Preset("Paulay and Goodsir: 3 m walls", {"l_w": 3000}, _OURS),
        Preset("Paulay and Goodsir: 3.6 m walls", {"l_w": 3600}, _OURS),
        Preset("Paulay and Goodsir: 7 m walls", {"l_w": 7000}, _OURS),
        Preset("Paulay and Goodsir: 6 storeys", {"storeys": 6, "l_w": 3600}, _OURS),
    ),
)
