"""Linear analysis of plane frames and walls: static response, modes, and sharing in plan."""

from rcbook.mechanics.frames.analysis import Analysis, Modes, Response, analyse, modes
from rcbook.mechanics.frames.model import Frame, Mechanism, Member, Support
from rcbook.mechanics.frames.plan import RigidFloor

__all__ = [
    "Analysis",
    "Frame",
    "Mechanism",
    "Member",
    "Modes",
    "Response",
    "RigidFloor",
    "Support",
    "analyse",
    "modes",
]
