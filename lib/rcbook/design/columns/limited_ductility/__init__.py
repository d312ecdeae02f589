"""A beam, column and joint of limited ductility beside their ductile twins, to NZS 3101:1982."""

from rcbook.core.topic import Relief, Topic
from rcbook.design.columns.limited_ductility.calculation import METHOD, calculate
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame

__all__ = ["LimitedFrame", "calculate"]

TOPIC = Topic(
    METHOD,
    "May this low frame trade ductility for strength, and what does the trade cost in steel?",
    LimitedFrame,
    calculate,
    reliefs=(
        Relief("w", "Beam sagging", "Gravity hogs at the face, where the earthquake sags."),
        Relief("w", "Beam shear, ends", "Less sagging can shorten the end regions."),
        Relief("P_g", "Column flexure", "Below the balanced load, compression adds strength."),
        Relief("P_g", "Column tension", "Gravity load offsets the uplift of the earthquake."),
        Relief("P_g", "* joint steel", "Compression widens the strut, which relieves the steel."),
        Relief("top_bars bottom_bars", "* joint steel", "More equal faces give a stronger strut."),
        Relief(
            "top_bars bottom_bars", "Joint shear stress", "Fewer layers lengthen the lever arm."
        ),
        Relief("top_bars bottom_bars", "Beam shear, *", "Fewer layers make the beam deeper."),
    ),
)
