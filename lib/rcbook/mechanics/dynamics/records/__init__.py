"""Reads record files. Each reader returns what its file says, and refuses what is unclear."""
