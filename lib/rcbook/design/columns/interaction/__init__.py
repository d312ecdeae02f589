"""A column section under axial load and bending, to NZS 3101:1982."""

from rcbook.core.topic import FromAnalysis, Preset, Relief, Topic
from rcbook.design.columns.interaction.calculation import METHOD, calculate
from rcbook.design.columns.interaction.inputs import LoadedColumn

__all__ = ["LoadedColumn", "calculate"]

_BIRSS = {"b": 457, "h": 457, "d_b": 24, "bar_inset": 47, "f_c": 28, "f_y": 427, "phi": 1}
_PARK = {"M_x": 1600, "phi": 1}

PRESETS = (
    Preset(
        "Four loads, two of them biaxial",
        {"other_loads": "5600:450 -500:-280 1500:520:400", "M_x": 600, "M_y": -250},
        "The worked example's section, with tension, heavy compression and skew bending.",
    ),
    Preset(
        "Birss, Units B1 and B2",
        {**_BIRSS, "P": 311, "M_x": 391.9, "other_loads": "2890:391.9"},
        "His column under each unit's axial load, with its bars evenly spaced.",
    ),
    Preset(
        "Park's square column",
        {**_PARK, "b": 700, "h": 700, "d_b": 32.25, "bar_inset": 70, "P": 4410},
        "2% of steel under 0.3 f_c A_g. Its size is worked back from the text; M_x is ours.",
    ),
    Preset(
        "Park's circular column",
        {**_PARK, "shape": "circular", "diameter": 800, "d_b": 32.66, "bar_inset": 80, "P": 4524},
        "2% of steel under 0.3 f_c A_g. Its size is worked back from the text; M_x is ours.",
    ),
)

TOPIC = Topic(
    METHOD,
    "Will the section carry its axial loads and moments, and how much steel does it need?",
    LoadedColumn,
    calculate,
    PRESETS,
    from_analysis=FromAnalysis(
        "column",
        {"P": "P", "M_x": "M3", "M_y": "M2"},
        "The depth h lies along the program's local axis 2, so M3 is M_x and bends the depth.",
        unsigned=("M3", "M2"),
    ),
    reliefs=(
        Relief("P", "Bending, load 1", "Below the balanced load, compression adds strength."),
    ),
)
