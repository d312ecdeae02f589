"""The hoops and side bars that may be suggested are those of any joint."""

from rcbook.members.joint.candidates import candidates

__all__ = ["candidates"]
