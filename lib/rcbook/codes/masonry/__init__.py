"""Reinforced masonry, as Priestley (1986) sets it out."""
