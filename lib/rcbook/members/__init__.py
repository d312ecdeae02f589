"""Each kind of member, described once: inputs, bars in place, fit and drawing. Knows no code."""
