"""The moment-curvature analysis, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.nzs3101_1982.columns import confinement
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.columns.moment_curvature import drift, model, record
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn
from rcbook.design.columns.moment_curvature.model import Response
from rcbook.mechanics import NotFound, SectionState
from rcbook.members.column.hoops import Hoops
from rcbook.references import PARK_1986

METHOD = Method(
    "Column moment–curvature",
    "Section analysis, with the detailing of NZS 3101:1982",
    not_checked=(
        "The length that must have these hoops: see columns/confinement.",
        "Lap splices and the anchorage of bars and hoops, either of which may fail first.",
        "Buckling and fatigue of the bars, except as the limit strains and the rules on restraint "
        "allow for them.",
        "The ductility under other axial loads and about the other axis, which need cases of their "
        "own, and skew bending.",
        "Flexibility of beams, joints and foundations, which lowers the ductility of the whole "
        "structure below that of the column.",
    ),
)


@dataclass(frozen=True)
class Detail:
    hoops: Hoops
    response: Response | None = None
    unconfined: Response | None = None
    state: SectionState | None = None
    past_drop: Response | None = None


CurvatureSheet: TypeAlias = Sheet[DuctileColumn, Detail]


def calculate(column: DuctileColumn) -> CurvatureSheet:
    """Trace the curve, and check the ductility that it gives against that needed."""
    work, hoops, P_e = Working(METHOD, column), column.hoops, column.P_e * KN
    confinement.check_axial_load(work, column)
    record.materials(work)
    work.part("curve", "Moment against curvature")
    found = model.respond(column, P_e)
    response = unconfined = state = past_drop = None
    condition = "The section carries P_e, bends and yields"
    work.rule(
        "Curve found",
        condition,
        isinstance(found, Response),
        STATICS,
        label="The section can bend to yield",
    )
    if isinstance(found, NotFound):
        work.note(found.message)
    else:
        response, phi_y = found, record.landmarks(work, found)
        past_drop = record.past_the_drop(work, found)
        unconfined = record.without_hoops(work, model.respond(column, P_e, share=0))
        state = record.chosen_point(work, found)
        drift.check_drift(work, found, phi_y, drift.check_shear(work, found))
    confinement.check_restraint(work, column, hoops, column.s_h)
    share = Amounts.unrecorded(column, hoops).nzs_1982(P_e)
    condition = "Confining steel that the code asks for, over that provided ≤ 1"
    work.check(
        "Confinement",
        condition,
        share,
        1,
        "",
        PARK_1986("Eqs. 15–18"),
        label="Amount of confining steel",
    )
    work.part("codes", "New Zealand’s amount beside ACI’s")
    work.note("These curves are for comparison, and play no part in the verdict.")
    return work.sheet(Detail(hoops, response, unconfined, state, past_drop))
