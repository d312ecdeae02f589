"""An external joint under gravity load, by Vollum and Parker's strut-and-tie model."""

from rcbook.core.topic import Relief, Topic
from rcbook.design.joints.strut_and_tie.calculation import METHOD, calculate
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.links import candidates

__all__ = ["ExternalJoint", "calculate"]

TOPIC = Topic(
    METHOD,
    "What moment can a beam pass to an external column, and what links does the joint need?",
    ExternalJoint,
    calculate,
    candidates=candidates,
    reliefs=(Relief("P_e", "Column bar tension", "Compression offsets the pull on the bars."),),
)
