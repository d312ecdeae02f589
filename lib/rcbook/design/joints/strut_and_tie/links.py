"""The links that a design moment needs, the rules that they must keep, and those to suggest."""

import math
from collections.abc import Iterator

from rcbook.core.bars import read_bars
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.model import (
    MOST_TRANSVERSE_GAIN,
    Model,
    Nodes,
    Run,
    quietly,
    under,
)
from rcbook.members import stock
from rcbook.members.column.legs import set_thickness
from rcbook.references import VOLLUM_PARKER_2008 as PAPER

_DETAILING = PAPER("detailing")


def links_provided(work: Working[ExternalJoint]) -> float:
    joint = work.inputs
    legs = joint.legs()
    legs.warn_of_surplus(work, "link_legs")
    area, sets = joint.link_sets * legs.area, f"{joint.link_sets} × {legs.counted}"
    if joint.A_sw is None:
        return work.value("A_sw", f"Links that count, {sets}", area, "mm²", GEOMETRY)
    if joint.A_sw > 1.01 * area:
        work.warn(
            "link-area-high",
            f"`A_sw` is {joint.A_sw:g} mm², but {sets} give {area:.0f} mm². The given area is "
            "used, and only those sets are checked for spacing and fit.",
        )
    return work.value("A_sw", "Links that count", joint.A_sw, "mm²", GIVEN)


def link_force(model: Model, M_req: float, nodes: Nodes, run: Run = quietly) -> float | None:
    """The force that gives the strength `M_req`, or None if no links can."""
    Delta_M = run(eq.gain_needed, M_req, nodes.k_M, model.M_col)
    Delta_T = run(eq.bar_force_needed, Delta_M, model.a_c)
    w = run(eq.link_node_width, Delta_T, model.q_c)
    if w > 0.5 * model.h_c or nodes.h_star**2 < 4 * w * (model.a_c + w):
        return None
    return run(eq.link_force_needed, model.q_c, nodes.h_star, w, model.a_c)


def area_needed(model: Model, M_d: float) -> float | None:
    """A_sw for a design moment without help from transverse beams, or None if no links will do."""
    M_req = M_d / model.k_U
    if M_req > model.M_x:
        return None
    if eq.joint_shear(model.q_c, *model.depths(M_d)) > model.k_U * model.V_j_max:
        return None
    force = link_force(model, M_req, model.nodes(M_req))
    return None if force is None else force / model.f_ywd


def design(
    work: Working[ExternalJoint], model: Model, M_d: float, M_t: float, within_cap: bool
) -> float | None:
    """Record the area of links needed, and give it if there is one."""
    joint = work.inputs
    work.part("design", "Links needed")
    if model.k_U < 1 or M_t:
        M_req = work.step(eq.moment_for_struts, M_d, model.k_U, M_t, MOST_TRANSVERSE_GAIN)
    else:
        M_req = work.value("M_req", eq.moment_for_struts.meaning, M_d, "kN·m", PAPER("Eq. 18"))
    force = None
    if within_cap and M_req <= model.M_x:
        record = under(work.step, "req")
        nodes = model.nodes(M_req, record, "M_req")
        force = link_force(model, M_req, nodes, record)
    condition = "The shear is within its cap, Eqs. 8 and 19 have roots, and w ≤ h_c/2"
    source, label = PAPER("Eqs. 10, 19"), "Joint large enough for links to carry the moment"
    work.rule("Links can suffice", condition, force is not None, source, label=label)
    if force is None:
        work.note("Enlarge the joint, strengthen its concrete or redistribute the moment.")
        return None
    area = work.step(eq.link_area, force, model.f_ywd)
    work.step(eq.stirrup_index, force, model.q_c, joint.h_c)
    rough = link_force(model, M_req, nodes._replace(k_M=model.column_share(0, 0)))
    if rough:
        meaning = "The same by Eq. 18 as printed, which leaves x and y out of k_M; not used"
        work.value("A_sw_18", meaning, rough / model.f_ywd, "mm²", PAPER("Eq. 18"))
    return area


def detail(
    work: Working[ExternalJoint],
    model: Model,
    A_sw: float,
    A_req: float | None,
    V_j_d: float | None,
) -> None:
    """Check the links provided. `V_j_d` is None where the beam cannot carry its moment."""
    joint, legs = work.inputs, work.inputs.legs().counted
    work.part("detailing", "Least links and their spacing")
    h_links = work.step(eq.link_zone, joint.beam_depth, joint.h_b)
    A_min = work.step(eq.least_links, joint.f_ck, joint.f_yw, joint.b_c, h_links)
    work.check("Minimum links", "A_sw_min ≤ A_sw", A_min, A_sw, "mm²", eq.least_links.source)
    s_max = None
    if V_j_d is None or V_j_d > 2 / 3 * model.k_U * model.V_j_max:
        s_max = work.step(eq.widest_spacing, model.d_c)
    else:
        work.note("The joint shear is within two thirds of its cap, so it sets no spacing.")

    work.assume(
        "Sets are spread evenly, and go on at the same spacing to the soffit. Inner legs make a "
        "set two bars thick."
    )
    closest = set_thickness(legs) + joint.clear_gap
    if A_sw:
        s = work.value("s", "Spacing of the sets", h_links / joint.link_sets, "mm", GEOMETRY)
        if s_max:
            work.check("Link spacing", "s ≤ s_max", s, s_max, "mm", _DETAILING)
        condition, label = "A set and its gap ≤ s", "Room for concrete between the links"
        work.check("Link sets fit", condition, closest, s, "mm", GEOMETRY, label=label)
    if A_req is None:
        return
    sets = math.ceil(max(A_req / legs.area, A_min / legs.area, h_links / s_max if s_max else 1))
    if h_links / sets >= closest:
        work.value("n_needed", f"Fewest sets of {legs} that keep every rule", sets, "", _DETAILING)
    else:
        work.warn(
            "links-too-close",
            f"The joint needs {sets} sets of {legs}, and they do not fit. Use larger links.",
        )


def candidates(given: ExternalJoint) -> Candidates:
    face, inset = read_bars(given.face_bars), given.h_c - given.column_depth
    sizes = stock.like(given.link_legs, (8, 10, 12, 16))
    sizes = stock.covered(sizes, given.link_legs, inset - face.largest / 2) or sizes[:1]

    def links(joint: ExternalJoint) -> Iterator[Ladder]:
        height = float(eq.link_zone(joint.beam_depth, joint.h_b))
        for bar in sizes:
            for legs in range(2, face.count + 1):
                closest = bar.diameter * (1 + (legs > 2)) + joint.clear_gap
                yield [
                    {"link_sets": sets, "link_legs": f"{legs}-{bar}", "A_sw": None}
                    for sets in stock.set_counts(height, closest)
                ]

    searched = (
        f"{stock.listed(sizes)}, with no more legs than `face_bars` has bars, in any number of "
        f"sets that fit at up to {stock.WIDEST_SETS} mm"
    )
    return Candidates(
        (Detail("Links", searched, links, ("Joint strength", "Minimum links", "Link spacing")),),
        _volume,
        "The mass is of the links that count, without hooks. The column bars are left alone.",
        barred=("links-too-close", "legs-outnumber-bars"),
    )


def _volume(joint: ExternalJoint) -> float:
    legs, inset = read_bars(joint.link_legs), joint.h_c - joint.column_depth
    along = joint.link_sets * legs.area if joint.A_sw is None else joint.A_sw
    across = 2 * along / legs.count
    return along * (joint.h_c - 2 * inset) + across * max(joint.b_c - 2 * inset, 0)
