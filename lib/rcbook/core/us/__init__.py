"""US customary units, for display alone. Nothing is calculated in them, so no verdict changes."""
