"""A column: its section, its bars and its hoops."""
