"""A beam: its section, its bars and its span."""
