"""Published examples, and one thing varied at a time, as in the studies that Park reports.

What their sources do not give is chosen here, and each note says so.
"""

from dataclasses import replace

from rcbook.core.fields import Value
from rcbook.core.topic import Preset
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam
from rcbook.design.prestressed.section_ductility.model import HingeSection
from rcbook.members.beam.tendons import Rod, tendons

_GROSS = 400 * 750
_FULLY: dict[str, Value] = {"top_bars": "none", "bottom_bars": "none", "system": "monolithic"}
_ONE_WAY: dict[str, Value] = {"tendon_layout": "bottom", "reversing": False}
_GILBERT: dict[str, Value] = _FULLY | _ONE_WAY | {
    "b_w": 350, "A_ps": 1000, "tendon_inset": 100, "beam_cover": 48, "M_sag": 900,
    "stirrup_legs": "2-R12",
}  # fmt: skip
_OURS = "The sizes, materials, stirrups and moments are ours: the paper’s were in its figure."

ECCENTRIC: dict[str, Value] = (
    _FULLY | _ONE_WAY | {"f_c": 50, "A_ps": round(0.0046 * _GROSS), "stirrup_legs": "2-R12"}
)
SPREAD: dict[str, Value] = _FULLY | {
    "f_c": 50,
    "A_ps": round(0.00696 * _GROSS),
    "stirrup_legs": "2-R16",
}

PRESETS = (
    Preset("Park, Fig. 10", ECCENTRIC, f"One eccentric tendon, of 0.0046 b h. {_OURS}"),
    Preset(
        "Park, Fig. 11",
        SPREAD | {"study": "count"},
        f"Tendons of 0.00696 b h, spread down the depth, which is too much for Eq. 1. {_OURS}",
    ),
    Preset(
        "Park, System 1",
        {"system": "1", "M_sag": 400, "M_hog": 400},
        "Three tendons through a 25 mm joint roughened to 16 mm, as tested. The rest is ours.",
    ),
    Preset(
        "Gilbert et al., Example 6.1",
        _GILBERT,
        "Printed strength 1036 kN·m, second-hand. Its block is just too deep for a hinge.",
    ),
    Preset(
        "Gilbert et al., Example 6.2",
        _GILBERT | {"bottom_bars": "3-HD24", "f_y": 500},
        "Printed strength 1353 kN·m, second-hand, for 1350 mm² of bars. These are 1357 mm². "
        "It was not designed as a hinge, and fails as one. The stirrups are ours.",
    ),
)


TENDON_RATIOS = (0.002, 0.0046, 0.007, 0.01)
BAR_RATIOS = (0, 0.005, 0.01)
STIRRUP_RATIOS = (0, 0.01, 0.02, 0.03)


def variants(beam: PrestressedBeam, study: str) -> dict[str, HingeSection]:
    """The sagging section with one thing changed, by the label of each change."""
    own, gross = beam.section().at_most_force(), beam.b_w * beam.h_b

    def with_tendons(area: float, count: int, *, eccentric: bool) -> HingeSection:
        # A central tendon leaves the inset unused, and so unchecked.
        inset = min(max(beam.tendon_inset, beam.beam_cover), beam.h_b / 2)
        return replace(own, tendons=tendons(area, count, beam.h_b, inset, eccentric=eccentric))

    def with_top_bars(area: float) -> HingeSection:
        below = tuple(bar for bar in own.bars if bar.depth > own.h / 2)
        above = (Rod(0, beam.beam_cover + 10, area, 20),) if area else ()
        return replace(own, bars=above + below)

    if study == "area":
        eccentric = beam.tendon_layout == "bottom"
        return {
            f"rho_p {100 * ratio:g}%": with_tendons(
                ratio * gross, beam.tendon_count, eccentric=eccentric
            )
            for ratio in TENDON_RATIOS
        }
    if study == "count":
        return {
            f"{count} tendon{'s' * (count > 1)}": with_tendons(beam.A_ps, count, eccentric=False)
            for count in range(1, 6)
        }
    if study == "bars":
        return {f"Top bars {100 * ratio:g}%": with_top_bars(ratio * gross) for ratio in BAR_RATIOS}
    return {f"rho_s {100 * ratio:g}%": replace(own, rho_s=ratio) for ratio in STIRRUP_RATIOS}


def example(study: str) -> PrestressedBeam:
    """A section on which the study's trend shows: heavily prestressed, so the concrete governs."""
    if study == "count":
        return PrestressedBeam().replace(**SPREAD).replace(stirrup_legs="2-R12")
    return PrestressedBeam().replace(**ECCENTRIC).replace(A_ps=2100)
