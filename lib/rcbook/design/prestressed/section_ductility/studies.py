"""The section's curves, and the same with one thing varied, as in the studies that Park reports."""

from dataclasses import replace
from typing import Any

from rcbook.core.equation import remembered
from rcbook.core.units import KNM
from rcbook.design.prestressed.section_ductility import ECCENTRIC, SPREAD
from rcbook.design.prestressed.section_ductility.calculation import SectionSheet
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam
from rcbook.design.prestressed.section_ductility.model import HingeSection, Response
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.style import INK, MARKERS, SOFT, chart, curve, points
from rcbook.mechanics import Strength
from rcbook.members.beam.section import Rod, tendons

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


def _ended(name: str, response: Response, series: int) -> dict[str, Any]:
    trace = curve(name, response.phi * PER_METRE, response.M / KNM, series)
    marker = {"symbol": MARKERS[series], "size": [0] * (len(response.M) - 1) + [9], "opacity": 1}
    return {**trace, "mode": "lines+markers", "marker": marker}


@exhibit("ductility", key="curve")
def own_curves(sheet: SectionSheet) -> Figure | None:
    """The curve starts from the straight section, in which an eccentric tendon already resists a
    moment."""
    found = [(s.word, r) for s in sheet.detail.senses if isinstance(r := s.most.response, Response)]
    if not found:
        return None
    if len(found) == 2 and abs(found[0][1].M.sum() / found[1][1].M.sum() - 1) < 1e-4:
        found = [("sagging and hogging", found[0][1])]
    traces = [_ended(word.capitalize(), r, series) for series, (word, r) in enumerate(found)]
    word, least = min(found, key=lambda each: each[1].ductility)
    phi = (0, least.phi_y * PER_METRE, least.phi[-1] * PER_METRE)
    M_i, which = least.M_i / KNM, f", {word}" if len(found) == 2 else ""
    M = max(least.M[0], 0) / KNM, M_i, M_i
    needed = points("Curvature needed", [sheet["mu_phi_req"] * phi[1]], [M_i])
    traces += [
        curve(f"Idealised{which}", phi, M, color=SOFT, width=1.2, dash="dot"),
        {**needed, "marker": {"color": INK, "symbol": "triangle-up-open", "size": 12}},
    ]
    return chart(traces, curvature_axis(), moment_axis(), height=340)


def _study(beam: PrestressedBeam, study: str) -> Figure | None:
    traces = []
    for series, (name, variant) in enumerate(variants(beam, study).items()):
        if isinstance(variant.response, Response) and isinstance(variant.ideal, Strength):
            share = variant.block_depth(variant.ideal) / variant.h
            label = f"{name}, a/h {share:.2f}" if study in ("area", "bars") else name
            traces.append(_ended(label, variant.response, series))
    return chart(traces, curvature_axis(), moment_axis(), height=340) if traces else None


@exhibit(key="study")
def own_study(sheet: SectionSheet) -> Figure | None:
    """Your section in sagging, with one thing varied. A marker shows where each curve ends."""
    return _study(sheet.inputs, sheet.inputs.study)


def _fixed(study: str, remark: str) -> Exhibit:
    """The study on its example, which no input changes."""
    made = remembered(lambda: _study(example(study), study))
    caption = f"A fixed example, 400 by 750 mm with 50 MPa concrete. {remark}"
    return Exhibit(f"by_{study}", lambda _: made(), caption)


EXHIBITS = (
    _fixed("area", "One tendon, near the bottom."),
    _fixed("count", "The tendons total 0.00696 b h."),
    _fixed("bars", "One tendon of 0.007 b h, near the bottom."),
    _fixed("stirrups", "The same tendon, and no bars."),
)
