"""A beam of a ductile frame, to NZS 3101:1982."""

from rcbook.codes.nzs3101_1982.beams.checks import capacity_reliefs
from rcbook.core.topic import Preset, Relief, Topic
from rcbook.design.beams.ductile.calculation import METHOD, calculate
from rcbook.design.beams.ductile.inputs import DuctileBeam

__all__ = ["DuctileBeam", "calculate"]

_MADE_UP = "An illustration, not a published example."

TOPIC = Topic(
    METHOD,
    "Will the beam yield in flexure where it is meant to, and go on yielding as the sway reverses?",
    DuctileBeam,
    calculate,
    (
        Preset(
            "Heavy gravity load",
            {
                "span": 9000, "h_b": 750, "w": 50, "M_eq": 150, "redistribution": 25,
                "top_bars": "4-D24", "through_bars": "3-D24", "bottom_bars": "4-D24",
                "s_hinge": 100, "s_span": 130, "s_mid": 180,
            },
            f"The sagging hinge forms in the span. {_MADE_UP}",
        ),
        Preset(
            "Relocated hinges",
            {
                "hinge": "relocated", "top_bars": "4-D20", "M_eq": 240, "redistribution": 10,
                "extra_top_bars": "5-D24", "extra_bottom_bars": "3-D20",
            },
            f"Added bars keep the beam elastic at the columns. {_MADE_UP}",
        ),
        Preset(
            "Short span with diagonal bars",
            {
                "shape": "rectangular", "b_w": 400, "span": 3600, "h_b": 700, "w": 15,
                "M_eq": 500, "redistribution": 0, "top_bars": "6-D28", "bottom_bars": "6-D28",
                "stirrup_legs": "4-R12", "s_hinge": 100, "s_mid": 150,
                "diagonal_share": 50, "diagonal_bars": "4-D28",
            },
            f"The shear is high and almost fully reversed. {_MADE_UP}",
        ),
    ),
    reliefs=(
        *capacity_reliefs(
            "top_bars bottom_bars through_bars slab_bars outer_slab_bars diagonal_bars",
            "w w_min", "Diagonal bars", "Face stays elastic, *",
        ),
        Relief(
            "w w_min", "Face stays elastic, sagging",
            "Gravity load makes the sagging moment fall from the hinge towards the column.",
        ),
        Relief(
            "w w_min", "Stirrups at the span hinge",
            "Gravity load moves the sagging hinge towards midspan, where the shear is less.",
        ),
    ),
)  # fmt: skip
