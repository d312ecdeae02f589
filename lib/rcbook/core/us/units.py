"""The US unit that stands for each SI unit, and numbers written in it."""

from typing import NamedTuple

from rcbook.core.notation import figure
from rcbook.core.units import shown

SI, US = "si", "us"
SYSTEMS = (SI, US)
POUND, INCH = 4.4482216152605, 25.4


class Dimension(NamedTuple):
    """The powers of force and of length in a quantity."""

    force: int = 0
    length: int = 0

    def scale(self, newtons: float = POUND, millimetres: float = INCH) -> float:
        """The size of its unit, where the units of force and length are of these sizes."""
        return float(newtons**self.force * millimetres**self.length)


# The US unit, what that is worth in lb and in, and the powers of force and length.
_UNITS = {
    **{"mm": ("in", 1, 0, 1), "mm²": ("in²", 1, 0, 2), "mm³": ("in³", 1, 0, 3)},
    **{"mm⁴": ("in⁴", 1, 0, 4), "mm²/mm": ("in²/in", 1, 0, 1), "km": ("mi", 63360, 0, 1)},
    **{"m": ("ft", 12, 0, 1), "m²": ("ft²", 12**2, 0, 2), "m³": ("ft³", 12**3, 0, 3)},
    **{"m⁴": ("ft⁴", 12**4, 0, 4), "m⁶": ("ft⁶", 12**6, 0, 6), "1/m": ("1/in", 1, 0, -1)},
    **{"mm/s": ("in/s", 1, 0, 1), "kN": ("kip", 1e3, 1, 0), "MN": ("kip", 1e3, 1, 0)},
    **{"kN·m": ("kip·ft", 12e3, 1, 1), "MN·m": ("kip·ft", 12e3, 1, 1)},
    **{"kN/m": ("kip/ft", 1e3 / 12, 1, -1), "kN/mm": ("kip/in", 1e3, 1, -1)},
    **{"kN·m/m": ("kip·ft/ft", 1e3, 1, 0), "kN·m²": ("kip·ft²", 144e3, 1, 2)},
    **{"MPa": ("psi", 1, 1, -2), "kPa": ("psf", 12**-2, 1, -2), "kN/m³": ("pcf", 12**-3, 1, -3)},
}
DIMENSIONS = {unit: Dimension(*each[2:]) for unit, each in _UNITS.items()}
COUNTERPARTS = {
    **{
        unit: (name, 1 / (shown(1.0, unit) * DIMENSIONS[unit].scale() * worth))
        for unit, (name, worth, _, _) in _UNITS.items()
    },
    "GPa": ("ksi", INCH**2 / POUND),
    # Every temperature here is a difference.
    **{"°C": ("°F", 1.8), "1/°C": ("1/°F", 1 / 1.8)},
}
"""For each SI unit, the US unit and how many of those make one of it."""


def counterpart(unit: str, system: str = US) -> tuple[str, float]:
    """A unit such as s or % stands for itself."""
    return COUNTERPARTS.get(unit, (unit, 1.0)) if system == US else (unit, 1.0)


def converted(value: float, unit: str, system: str = US) -> tuple[float, str]:
    """To twelve digits, so that 381 mm is 15 in and not 15.000000000000002."""
    name, factor = counterpart(unit, system)
    return (value if name == unit else float(f"{value * factor:.12g}")), name


def written(value: float, unit: str, digits: int = 3) -> str:
    """The number alone, in the US unit."""
    return figure(converted(value, unit)[0], digits)


def read_system(value: object) -> str:
    text = str(value or SI).strip().lower() or SI
    if text not in SYSTEMS:
        raise ValueError("must be si or us")
    return text
