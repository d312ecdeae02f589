"""Joints to NZS 3101:1982."""
