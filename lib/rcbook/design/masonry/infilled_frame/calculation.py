"""The infilled frame, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.masonry.infills import overturning_load
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_HINGING
from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.infilled_frame import columns, failure
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame, is_full

METHOD = Method(
    "Masonry-infilled frame",
    "Priestley 1986, with columns to NZS 3101:1982",
    not_checked=(
        "Face loads on the infill, and its falling out once cracked.",
        "Openings in panels, open storeys, and the torsion of infill placed unevenly in plan.",
        "The beams as ties, the joints, the foundations and the laps of column bars in tension.",
        "The shear that a strut puts on the ends of a column, and hoop legs across the frame.",
        "With partial infill: the period, and the strength of the beams and of the infill.",
    ),
)


@dataclass(frozen=True)
class Detail:
    modes: failure.Modes | None = None


InfillSheet: TypeAlias = Sheet[InfilledFrame, Detail]


def calculate(frame: InfilledFrame) -> InfillSheet:
    """Check the lowest storey of a frame with full or partial infill."""
    work, flexure = Working(METHOD, frame), Flexure(frame)
    gravity = [load * KN for load in frame.gravity]
    if not is_full(frame):
        work.part("short_column", "Short columns")
        lambda_o = overstrength_factor(work, frame.f_y, frame.lambda_o, "column")
        h_e = failure.record_height(work)
        Delta_P = columns.check_column_shear(work, flexure, lambda_o, h_e)
        work.part("sway", "Lateral strength with partial infill")
        V, V_sway = failure.record_base_shear(work), columns.storey_strength(work, flexure, h_e)
        condition = f"V_base ≤ {PHI_HINGING:g} V_sway"
        work.check("Lateral strength", condition, V, PHI_HINGING * V_sway, "kN", STATICS)
        if frame.mu > 1:
            failure.check_ductility(work, failure.storey_ductility(work))
        P_max = max(gravity[0] + Delta_P, *gravity)
        columns.check_columns(work, P_max, "as they hinge", hinges=frame.mu > 1)
        work.warn(
            "columns-only",
            "The verdict covers only the columns. The beams and joints are taken to be strong "
            "enough to make them hinge, and are not checked.",
        )
        return work.sheet(Detail())

    braced = failure.analyse_truss(work)
    if braced is None:
        return work.sheet(Detail())
    h_e = failure.record_height(work)
    modes = failure.failure_modes(work, braced)
    work.part("knee", "Knee-braced frame")
    V_knee = columns.storey_strength(work, flexure, h_e)
    lambda_o = overstrength_factor(work, frame.f_y, frame.lambda_o, "column")
    Delta_P = columns.check_column_shear(work, flexure, lambda_o, h_e)
    toe, hinges = failure.check_strength(work, modes, braced.V, V_knee, lambda_o, h_e)

    loads = [P + k * braced.V for P, k in zip(gravity, braced.columns, strict=True)]
    loads.append(gravity[0] + float(overturning_load(braced.V, h_e, frame.bays, frame.span)))
    if frame.mu > 1:
        loads += [toe, (gravity[0] + Delta_P) * hinges]
    cause = "at overstrength" if frame.mu > 1 else "under V_base"
    columns.check_columns(work, max(*loads, *gravity), cause, hinges)
    return work.sheet(Detail(modes))
