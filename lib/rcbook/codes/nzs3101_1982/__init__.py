"""NZS 3101:1982, as the papers of the 1986 seminar set it out."""
