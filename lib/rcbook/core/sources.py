"""Where an equation or a check comes from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Reference:
    """A published work. Calling it with a place, `PARK_1986("Eq. 31")`, gives a source."""

    short: str
    citation: str = ""

    def __call__(self, place: str = "") -> "Source":
        return Source(self, place)


@dataclass(frozen=True)
class Source:
    reference: Reference
    place: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.reference.short, self.place)))


ASSUMPTION = Reference("Assumption")()
GEOMETRY = Reference("Geometry")()
GIVEN = Reference("Given")()
STATICS = Reference("Statics")()


def as_source(source: Source | str) -> Source:
    """A notebook may cite in plain words."""
    return Reference(source)() if isinstance(source, str) else source
