"""A structural wall: its shape and its bars."""
