"""Strength and ductility of a structural wall's section, after Paulay (1986)."""

from rcbook.core.topic import AT_ITS_LIMIT, FromAnalysis, Preset, Relief, Topic
from rcbook.design.walls.section.calculation import METHOD, calculate
from rcbook.design.walls.section.inputs import WallSection

__all__ = ["WallSection", "calculate"]

TOPIC = Topic(
    METHOD,
    "How strong is the wall in each sense, and can it bend far enough without confinement?",
    WallSection,
    calculate,
    (
        Preset(
            "Three further load combinations",
            {"other_loads": "1.4D + 1.7L=6500:0; D + 1.3L + E=5200:23000; 0.9D + E=3000:23000"},
            "The worked example's wall. The least compression governs its strength, and fails.",
        ),
    ),
    reliefs=(
        Relief("P", "Flexural strength*", "Below the balanced load, compression adds strength."),
        Relief(
            "M_code_reversed", AT_ITS_LIMIT, "It is a load, which in a coupled wall may be small."
        ),
    ),
    from_analysis=FromAnalysis(
        "pier",
        {"P": "P", "M_code": "M3"},
        "M3 bends the wall in the plane of its web. The table does not say which end is end 1, so "
        "each moment is applied both ways.",
        unsigned=("M3",),
        clears={"M_code_reversed": None},
    ),
)
