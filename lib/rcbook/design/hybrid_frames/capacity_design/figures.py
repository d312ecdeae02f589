"""The figures of the 19 steps."""

import numpy as np

from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design import drawings
from rcbook.design.hybrid_frames.capacity_design.beams import redistributed
from rcbook.design.hybrid_frames.capacity_design.calculation import DesignSheet
from rcbook.design.hybrid_frames.capacity_design.columns import kinds
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.profiles import Panel, at_levels, in_storeys, profiles
from rcbook.figures.style import points
from rcbook.mechanics import NotFound
from rcbook.members.building.frame import Array


def redistribution(sheet: DesignSheet) -> Figure:
    inputs, members = sheet.inputs, sheet.detail.members
    across = [redistributed(inputs, [floor])[1] for floor in members.floors]
    design = [band.moments for band in members.bands for _ in band.floors]
    floors, panels = range(1, inputs.storeys + 1), []
    for face, name in enumerate(("Hogging", "Sagging")):
        stepped = in_storeys("Design", [each[face] / KNM for each in design], 0)
        traces = [
            at_levels("Gravity", (f.gravity[face] / KNM for f in members.floors), 2, first=1),
            at_levels("With E", (f.combined[face] / KNM for f in members.floors), 1, first=1),
            points("Shared across a floor", (each[face] / KNM for each in across), floors, 4),
            {**stepped, "y": [y + 0.5 for y in stepped["y"]]},
        ]
        panels.append(Panel(f"{name}, kN·m", traces))
    figure = profiles(inputs.storeys, *panels)
    figure["layout"]["yaxis"]["range"] = [0, inputs.storeys + 0.6]
    return figure


def column_moments(sheet: DesignSheet) -> Figure | None:
    members = sheet.detail.members
    if (needs := members.demands) is None or not members.columns:
        return None
    code, M_col, panels = np.abs(members.sway.code.column_faces), needs.M_col, []
    for kind, lines in kinds(sheet.inputs.bays).items():
        moments, strengths = [], []
        for column in (each for each in members.columns if each.kind == kind):
            M = M_col[:, :, column.storey, lines].reshape(-1, 2)
            M_i = column.cage.strength(needs.P[:, :, column.storey, lines].ravel())
            worst = (M.max(axis=1) / np.maximum(M_i, 1)).argmax()
            moments.append(M[worst])
            strengths.append(M_i[worst] / KNM)
        traces = [
            points("Code", *_ends(code[:, lines].max(axis=1)), 4),
            points("M_col", *_ends(np.array(moments)), 1),
            in_storeys("M_i as built", strengths, 0),
        ]
        panels.append(Panel(f"{kind.title()} columns, kN·m", traces))
    return profiles(sheet.inputs.storeys, *panels)


def _ends(moments: Array) -> tuple[Array, Array]:
    """Each storey's foot and head, set a little inside it."""
    heights = np.arange(len(moments))[:, None] + np.array([0.15, 0.85])
    return moments.ravel() / KNM, heights.ravel()


def wall_moments(sheet: DesignSheet) -> Figure | None:
    members = sheet.detail.members
    if isinstance(wall := members.wall, NotFound):
        return None
    traces = [
        in_storeys("Code", members.sway.code.wall_moments / KNM, 2),
        at_levels("Envelope", wall.M_env / KNM, 1),
        in_storeys("M_i as built", wall.M_i / KNM, 0),
    ]
    return profiles(sheet.inputs.storeys, Panel("Moment, kN·m", traces), height=380)


def wall_shears(sheet: DesignSheet) -> Figure | None:
    members = sheet.detail.members
    if isinstance(wall := members.wall, NotFound):
        return None
    code = members.sway.code.wall_shears / KN
    traces = [
        in_storeys("Code", code, 2),
        in_storeys("Code, scaled as the base is", wall.omega_v_star * wall.phi_ow * code, 1),
        in_storeys("Envelope", wall.V_env / KN, 0),
    ]
    return profiles(sheet.inputs.storeys, Panel("Shear, kN", traces), height=380)


EXHIBITS = (
    Exhibit(
        "mechanism",
        drawings.mechanism,
        "One frame and one wall to scale, with the hinges intended in a sway to the right, and "
        "the plan. At the roof the columns may hinge instead of the beams.",
        after=OVERVIEW,
    ),
    Exhibit(
        "redistribution",
        redistribution,
        "The greatest beam moments of each floor, before and after redistribution.",
        after="step_3",
    ),
    Exhibit(
        "column_moments",
        column_moments,
        "Column moments at the beams' faces and the ideal strength, in the sway and under the "
        "axial load that are worst for each storey.",
        after="step_11",
    ),
    Exhibit(
        "frame_sections",
        drawings.frame_sections,
        "The heaviest beam and the heaviest column to scale, in mm. Slab bars are not drawn.",
        after="step_11",
    ),
    Exhibit(
        "wall_section",
        drawings.wall_section,
        "A wall's base to scale, in mm, with the zones that Step 19 confines shaded.",
        after="step_13",
    ),
    Exhibit(
        "wall_moments",
        wall_moments,
        "One wall: the code moment, the envelope, and the ideal strength as built.",
        after="step_14",
    ),
    Exhibit(
        "wall_shears",
        wall_shears,
        "One wall. Scaling up the code shear would leave some upper storeys almost bare.",
        after="step_18",
    ),
    Exhibit(
        "wall_end",
        drawings.wall_end,
        "The hoops and ties at each end, to scale, in mm. Hooks and horizontal bars are not drawn.",
        after="step_19",
    ),
)
