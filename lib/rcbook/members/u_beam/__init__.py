"""A precast U-beam, with the core that is cast in it."""
