"""Provisions, by code and then by member. Knows no topic."""
