"""A tank on the ground."""
