"""The infilled frame, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.masonry.infills import overturning_load
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.core.sheet import Method, Sheet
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
        "The shear that a strut puts on the ends of a column, and the confinement of columns.",
        "With partial infill: the period and the lateral strength of the frame. Only the "
        "columns' shear and axial load are checked.",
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
        Delta_P = columns.check_column_shear(work, flexure, lambda_o, failure.record_height(work))
        columns.check_compression(work, max(gravity[0] + Delta_P, *gravity), "as they hinge")
        work.warn(
            "columns-only",
            "The verdict covers only the shear and axial load of the short columns. The frame's "
            "lateral strength, and the ductility of a storey that hinges at its windows, are not "
            "checked.",
        )
        return work.sheet(Detail())

    braced = failure.analyse_truss(work)
    if braced is None:
        return work.sheet(Detail())
    h_e = failure.record_height(work)
    modes = failure.failure_modes(work, braced)
    V_knee = columns.knee_braced(work, flexure, h_e)
    lambda_o = overstrength_factor(work, frame.f_y, frame.lambda_o, "column")
    Delta_P = columns.check_column_shear(work, flexure, lambda_o, h_e)
    toe = failure.check_strength(work, modes, braced.V, V_knee, lambda_o, h_e)

    loads = [P + k * braced.V for P, k in zip(gravity, braced.columns, strict=True)]
    loads.append(gravity[0] + float(overturning_load(braced.V, h_e, frame.bays, frame.span)))
    if frame.mu == 1:
        columns.check_compression(work, max(*loads, *gravity), "under V_base")
    else:
        columns.check_compression(
            work, max(toe or gravity[0] + Delta_P, *loads, *gravity), "at overstrength"
        )
    return work.sheet(Detail(modes))
