"""The external joint, part by part: what it can carry, and then what it needs."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import beam_shear, checks, links
from rcbook.design.joints.strut_and_tie.analysis import Strength, analyse
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.model import Model, record_model

METHOD = Method(
    "External joint by strut and tie",
    "Vollum and Parker 2008, on EN 1992-1-1:2004",
    not_checked=(
        "Earthquakes and other reversed loads. The model is for a moment that acts one way.",
        "The beam bars: their area, their anchorage past the start of the bend, and bearing "
        "inside the bend. The model needs all three.",
        "The beam in flexure and shear. The columns in shear, for slenderness and under more than "
        "`P_e`, and the links that their bars need against buckling.",
        "That the beam can rotate enough for the redistribution, and that its span can take the "
        "moment moved to it.",
        "Roof joints, eccentric beams, axial force in the beam, and columns that change section.",
    ),
)


@dataclass(frozen=True)
class Detail:
    model: Model
    strength: Strength | None


StrutAndTieSheet: TypeAlias = Sheet[ExternalJoint, Detail]


def calculate(joint: ExternalJoint) -> StrutAndTieSheet:
    """Analyse the joint with the links given, and design the links that its moment needs."""
    work = Working(METHOD, joint)
    model = record_model(work)
    work.part("analysis", "Strength with the links provided")
    A_sw = links.links_provided(work)
    strength = analyse(work, model, A_sw)
    M_t = checks.transverse_beams(work, model) if joint.transverse_beams else 0.0
    M_d, V_j_d, within_cap = checks.demand(work, model)
    if strength:
        checks.resistance(work, model, strength.M_b, M_t, M_d)
    A_req = links.design(work, model, M_d, M_t, within_cap)
    links.detail(work, model, A_sw, A_req, V_j_d)
    if V_j_d is not None:
        checks.column_bars(work, model, M_d)
    if strength:
        beam_shear.compare(work, model, A_sw, strength.V_j, V_j_d)
    return work.sheet(Detail(model, strength))
