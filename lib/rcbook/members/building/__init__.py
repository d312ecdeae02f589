"""A building of frames and walls."""
