"""A ductile reinforced masonry wall, after Priestley (1986)."""

from rcbook.core.topic import Preset, Relief, Topic
from rcbook.design.masonry.shear_wall.calculation import METHOD, calculate
from rcbook.design.masonry.shear_wall.inputs import ShearWall

__all__ = ["ShearWall", "calculate"]

TOPIC = Topic(
    METHOD,
    "Can this masonry wall yield as far as its design load assumes, without crushing or shearing?",
    ShearWall,
    calculate,
    (
        Preset(
            "Ten storeys of piers",
            {"kind": "pier", "storeys": 10, "l_w": 1000, "vertical_bars": "3-D12", "P_e": 200},
            "Priestley's example of a pier ductility of 61. The pier's size and loads are ours.",
        ),
    ),
    reliefs=(
        Relief("vertical_bars", "Shear *", "A weaker hinge lets less shear into the wall."),
        Relief("vertical_bars shear_bars s_w", "Steel [ai]*", "Less steel is easier to grout."),
        Relief("P_e", "Flexure", "Below the balanced load, compression adds strength."),
        Relief("P_e", "Sliding", "Compression adds to the friction on the base."),
    ),
)
