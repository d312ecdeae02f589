"""DZ 3106:1984, for concrete tanks."""
