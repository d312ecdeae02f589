"""A beam-column joint: its sizes, its cage and the forces on its core."""
