"""Cylindrical walls under loads that are the same all round. Here tension is positive."""

from rcbook.mechanics.shells.cylinder import Base, Cylinder, FrameAnalogy, WallForces, under_liquid
from rcbook.mechanics.shells.strip import cracked_strip

__all__ = ["Base", "Cylinder", "FrameAnalogy", "WallForces", "cracked_strip", "under_liquid"]
