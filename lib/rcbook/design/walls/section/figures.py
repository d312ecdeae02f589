"""The figures of the wall section."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN
from rcbook.codes.nzs3101_1982.walls.confinement import UNCONFINED_STRAIN
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.codes.nzs3101_1982.walls.sway import result_name
from rcbook.core.units import KN, KNM
from rcbook.design.walls.section.calculation import SectionSheet
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.drawing import BEYOND, CONCRETE, DIMENSION, STRUT, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.mechanism import moment
from rcbook.figures.style import GREEN, RED, axis, chart, curve, points, this_design
from rcbook.mechanics import NotFound
from rcbook.members.combinations import Combinations
from rcbook.members.wall import drawing as draw
from rcbook.members.wall.shape import SENSES


@exhibit(OVERVIEW)
def plan(sheet: SectionSheet) -> Figure:
    """Section to scale, in mm, with its compression zone (shaded) and the forces on it in each
    sense. Small bars are drawn larger than they are."""
    wall, found = sheet.detail.wall, "c" in sheet.results
    shape = wall.shape
    low, high = draw.across(shape)
    drawing = Drawing(max(shape.l_w, 2 * (high - low)))
    tick, l_w = drawing.tick, shape.l_w
    places = [(0.0, -sense * (high - low + 31 * tick)) for sense in SENSES[: 2 if found else 1]]
    for at in places:
        draw.draw_concrete(drawing, shape, at)
    for sense, at in enumerate(places if found else ()):
        c = sheet[result_name("c", sense)]
        # A channel on its legs has two effective parts, which are marked but not shaded apart.
        effective = shape if shape.webs > 1 else replace(shape, b_f=wall.flange_width(False))
        draw.draw_end_zone(drawing, draw.COMPRESSED, effective, sense, c, at=at)
        above = at[1] + high + 3 * tick
        edge, axis = (l_w, max(l_w - c, 0)) if sense else (0, min(c, l_w))
        drawing.dimension((edge, above), (axis, above), f"c {c:.0f}", "top center")
        turn, M_i = 70 if sense else -70, sheet[result_name("M_i", sense)]
        moment(drawing, (l_w / 2, above - 2 * tick), 7 * tick, 90 + turn, 90 - turn)
        text = f"M_i {M_i:.0f} kN·m with P {sheet.inputs.P:g} kN"
        drawing.label((l_w / 2, above + 6 * tick), text, "top center", RED)
        _ineffective_flanges(drawing, sheet, sense, at[1])
    for at in places:
        draw.draw_bars(drawing, wall.bars, at)
    draw.draw_sizes(drawing, shape, places[-1])
    below = low - 2 * tick
    for end, x, side in (0, 0, "bottom right"), (1, l_w, "bottom left"):
        bars = f"\n{sheet.inputs.layout.end_bars[end]}" * sheet.inputs.has_regular_bars
        drawing.label((x, below if found else high + 12 * tick), f"End {end + 1}{bars}", side)
    return drawing.figure(round(min(280 + 600 * (high - low) / l_w, 520)), left=70, right=70)


def _ineffective_flanges(drawing: Drawing, sheet: SectionSheet, sense: int, y: float) -> None:
    wall = sheet.detail.wall
    shape, (low, high) = wall.shape, wall.shape.flange_edges
    for end, width in enumerate(wall.widths(sense)):
        if not shape.enlarged(end) or width >= shape.b_f:
            continue
        if shape.kind == "U":
            limits = [low + width / 2, high - width / 2]
        else:
            limits = [low + width] if shape.one_sided else [-width / 2, width / 2]
        face, way = (shape.l_w, -1) if end else (0, 1)
        inner = face + way * (shape.t_f + 3 * drawing.tick)
        for limit in limits:
            drawing.line(BEYOND, (face, y + limit), (inner, y + limit))
        side = "middle left" if end else "middle right"
        drawing.label((inner, y + limits[-1]), f" b_eff {width:.0f} ", side, GREEN)


@exhibit(when=has("c"))
def forces(sheet: SectionSheet) -> Figure:
    """Strains and forces along the wall at its ideal strength, with end 1 compressed."""
    wall = sheet.detail.wall
    l_w, c, drawing = wall.shape.l_w, sheet["c"], Drawing(wall.shape.l_w)
    tick, base = drawing.tick, -26 * drawing.tick
    strain = [(x, CRUSHING_STRAIN * (c - x) / c) for x in (0, l_w)]
    scale = 14 * tick / (strain[0][1] - min(strain[1][1], 0))
    drawing.polygon(CONCRETE, (0, 0), *((x, scale * each) for x, each in strain), (l_w, 0))
    drawing.label((-tick, 0), f"Strain \n{CRUSHING_STRAIN:g} ", "middle left")
    drawing.label(
        (l_w + tick, scale * strain[1][1]), f" {strain[1][1]:.4f}".replace("-", "−"), "middle right"
    )
    drawing.line(BEYOND, (min(c, l_w), 5 * tick), (min(c, l_w), base - 10 * tick))
    drawing.label((min(c, l_w), 5 * tick), f" Neutral axis, c {c:.0f} mm", "top right")
    drawing.rectangle(STRUT, 0, base, min(sheet["beta_1"] * c, l_w), base + 11 * tick)
    drawing.line(DIMENSION, (0, base), (l_w, base))
    rows: dict[float, float] = defaultdict(float)
    for bar in wall.section(0).bars:
        rows[-bar.y] += bar.area * float(bar.steel.stress(CRUSHING_STRAIN * (c + bar.y) / c))
    most = max(map(abs, rows.values())) or 1.0
    for x, force in rows.items():
        drawing.line(
            Pen(GREEN if force > 0 else RED, 2.5), (x, base), (x, base + 9 * tick * force / most)
        )
    drawing.label((-tick, base + 5 * tick), "Stress \nblock ", "middle left", GREEN)
    drawing.label((l_w, base + tick), "Forces in the bars, with tension downward", "top left", RED)
    return drawing.figure(360, left=60, right=70)


@exhibit()
def flange(sheet: SectionSheet) -> Figure:
    """A flange seen face on. Shear from the web (dotted) spreads down into the shaded part."""
    # A flange in elevation. A wall that has none is shown with one as wide as it is long.
    wall = sheet.detail.wall
    shape = wall.shape
    if not shape.has_flange:
        shape = replace(shape, kind="T", b_f=shape.l_w, t_f=shape.b_w)
    b_f, h_w, half = shape.b_f / shape.webs, wall.h_w, shape.b_w / 2
    b_eff = replace(wall, shape=shape).flange_width(in_tension=True) / shape.webs
    left, inner = (-half, -half) if shape.one_sided else (-b_f / 2, -b_eff / 2)
    drawing, right = Drawing(max(h_w, b_f)), inner + b_eff
    tick, knee = drawing.tick, max(h_w - 2 * (right - half), 0)
    drawing.rectangle(CONCRETE, left, 0, left + b_f, h_w)
    drawing.polygon(
        STRUT, (inner, 0), (inner, knee), (-half, h_w), (half, h_w), (right, knee), (right, 0)
    )
    drawing.rectangle(BEYOND, -half, 0, half, h_w)
    text = f"Effective in tension: {b_eff:.0f} of {b_f:.0f} mm"
    drawing.dimension((inner, -3 * tick), (right, -3 * tick), text, "bottom center")
    beside = left + b_f + 3 * tick
    drawing.dimension((beside, 0), (beside, h_w), f"h_w {h_w:g}", "middle right")
    title = "The flange" if wall.shape.has_flange else "If this wall had a flange"
    drawing.label((left + b_f / 2, h_w + tick), title, "top center")
    return drawing.figure(340)


_SENSES = ("End 1 compressed", "End 2 compressed")


@exhibit("strength")
def interaction(sheet: SectionSheet) -> Figure:
    """Strength against axial load, about the gross centroid. Positive moment compresses end 1.
    Every load must lie inside the dependable curve."""
    wall, section = sheet.detail.wall, sheet.inputs
    (P, M), (P_o, M_o) = wall.loop(), wall.loop(sheet["lambda_o"])
    traces = [
        curve("Ideal", M / KNM, P / KN),
        curve("Dependable", PHI_FLEXURE * M / KNM, np.maximum(P, PHI_FLEXURE * P) / KN, 2),
        curve("Overstrength", M_o / KNM, P_o / KN, 1),
    ]
    if section.other_loads:
        P, M = Combinations.of(section).forces[:, 1:]
        traces.append(points("Further loads", np.r_[M, -M] / KNM, np.r_[P, P] / KN, 3))
    demands = [section.M_code or 0, -(section.M_code_reversed or section.M_code or 0)]
    traces.append(this_design("Design actions", demands, [section.P] * 2))
    # Walls work low on the diagram, so it is cut off at the balanced load unless a load is higher.
    ideal, loads = traces[0], [P for trace in traces[3:] for P in trace["y"]]
    balanced = ideal["y"][int(np.argmax(ideal["x"]))]
    reach = [1.05 * min(*traces[2]["y"], *loads), max(balanced, 1.2 * max(loads))]
    return chart(
        traces,
        axis("Moment, kN·m", hoverformat=".0f"),
        axis("Axial compression, kN", range=reach, hoverformat=".0f"),
        height=400,
    )


@exhibit("critical_depth")
def strains(sheet: SectionSheet) -> Figure:
    """Strains at the curvature that takes the critical depth c_c to 0.004. Concrete above the line
    of 0.004 needs confinement."""
    l_w, traces, peak = sheet.inputs.l_w, [], UNCONFINED_STRAIN
    critical: list[float] = []
    for sense in SENSES:
        c, c_c = (sheet[result_name(name, sense)] for name in ("c", "c_c"))
        curvature, ends = UNCONFINED_STRAIN / c_c, np.array([0, c, l_w])
        depths = l_w - ends if sense else ends
        traces.append(curve(_SENSES[sense], depths, curvature * (c - ends), sense))
        critical.append(l_w - c_c if sense else c_c)
        peak = max(peak, curvature * c)
    limit = curve("0.004", [0, l_w], [UNCONFINED_STRAIN] * 2, 2)
    return chart(
        [*traces, limit, points("Critical depth c_c", critical, [0, 0], 3)],
        axis("Distance from end 1, mm", range=[0, l_w], hoverformat=".0f"),
        axis("Strain, compression positive", range=[-2 * peak, 1.25 * peak], hoverformat=".4f"),
    )


@exhibit("curvature", when=lambda sheet: sheet.detail.curves)
def moment_curvature(sheet: SectionSheet) -> Figure:
    """Moment against curvature under this axial load, without confinement."""
    traces, x, y = [], [], []
    for sense, found in sheet.detail.curves.items():
        shift = found.P * sheet.detail.wall.eccentricity(sense)
        moments = (found.M + shift) / KNM
        traces.append(curve(_SENSES[sense], PER_METRE * found.curvature, moments, sense))
        if not isinstance(found.first_yield, NotFound):
            x.append(PER_METRE * found.first_yield.curvature)
            y.append((found.first_yield.M + shift) / KNM)
    finer = curvature_axis() | {"hoverformat": ".3g"}  # a wall's curvatures are small
    return chart([*traces, points("First yield", x, y, 2)], finer, moment_axis())
