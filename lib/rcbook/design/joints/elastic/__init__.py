"""An interior joint whose beams hinge away from it, by the elastic model of Birss (1978)."""

from rcbook.core.topic import Relief, Topic
from rcbook.design.joints.elastic.calculation import METHOD, calculate
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.specimens import PRESETS
from rcbook.members.joint.reliefs import TRUSS

__all__ = ["ElasticJoint", "calculate"]

_WEAKER = "At the same f_s, fewer beam bars load the joint and the column less."

TOPIC = Topic(
    METHOD,
    "If the beams hinge away from the column, how much of the joint shear can the concrete carry?",
    ElasticJoint,
    calculate,
    PRESETS,
    reliefs=(
        *TRUSS,
        Relief("top_bars bottom_bars", "Joint shear stress", _WEAKER),
        Relief("top_bars bottom_bars", "Column *", _WEAKER),
        Relief(
            "top_bars bottom_bars", "Beam *", "At the same f_s, less steel strains less concrete."
        ),
        Relief("P_e", "Column strength", "Below the balanced load, compression adds strength."),
        Relief("P_e", "Column bars elastic", "Compression offsets the pull on the bars."),
        Relief(
            "bars_h", "Column concrete", "A stretched bar at mid-depth only loads the concrete."
        ),
        Relief("bars_b bars_h d_b", "Tie strength", "A tie has less bar to hold in place."),
    ),
)
