"""Strength, ductility and detailing of a prestressed beam's plastic hinge."""

from rcbook.codes.nzs3101_1982.beams.checks import capacity_reliefs
from rcbook.core.fields import Value
from rcbook.core.topic import Preset, Topic
from rcbook.design.prestressed.section_ductility.calculation import METHOD, calculate
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam

__all__ = ["PrestressedBeam", "calculate"]

# What the sources of the examples do not give is chosen here, and each note says so.
_GROSS = 400 * 750
_FULLY: dict[str, Value] = {"top_bars": "none", "bottom_bars": "none", "system": "monolithic"}
_ONE_WAY: dict[str, Value] = {"tendon_layout": "bottom", "reversing": False}
_GILBERT: dict[str, Value] = _FULLY | _ONE_WAY | {
    "b_w": 350, "A_ps": 1000, "tendon_inset": 100, "beam_cover": 48, "M_sag": 900,
    "stirrup_legs": "2-R12",
}  # fmt: skip
_OURS = "The sizes, materials, stirrups and moments are ours: the paper’s were in its figure."

ECCENTRIC: dict[str, Value] = (
    _FULLY | _ONE_WAY | {"f_c": 50, "A_ps": round(0.0046 * _GROSS), "stirrup_legs": "2-R12"}
)
SPREAD: dict[str, Value] = _FULLY | {
    "f_c": 50,
    "A_ps": round(0.00696 * _GROSS),
    "stirrup_legs": "2-R16",
}

TOPIC = Topic(
    METHOD,
    "Can a prestressed beam bend far enough to serve as a plastic hinge?",
    PrestressedBeam,
    calculate,
    (
        Preset("Park, Fig. 10", ECCENTRIC, f"One eccentric tendon, of 0.0046 b h. {_OURS}"),
        Preset(
            "Park, Fig. 11",
            SPREAD | {"study": "count"},
            f"Tendons of 0.00696 b h, spread down the depth, which is too much for Eq. 1. {_OURS}",
        ),
        Preset(
            "Park, System 1",
            {"system": "1", "M_sag": 400, "M_hog": 400},
            "Three tendons through a 25 mm joint roughened to 16 mm, as tested. The rest is ours.",
        ),
        Preset(
            "Gilbert et al., Example 6.1",
            _GILBERT,
            "Printed strength 1036 kN·m, second-hand. Its block is just too deep for a hinge.",
        ),
        Preset(
            "Gilbert et al., Example 6.2",
            _GILBERT | {"bottom_bars": "3-HD24", "f_y": 500},
            "Printed strength 1353 kN·m, second-hand, for 1350 mm² of bars. These are 1357 mm². "
            "It was not designed as a hinge, and fails as one. The stirrups are ours.",
        ),
    ),
    reliefs=capacity_reliefs("A_ps top_bars bottom_bars", "w"),
)
