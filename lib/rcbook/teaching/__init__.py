"""Class sets: a problem for each student, its answer, and its mark. Not a stable interface."""
