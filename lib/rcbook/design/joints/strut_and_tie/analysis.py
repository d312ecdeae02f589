"""The beam moment that a joint with given links can carry, by the paper's iteration."""

from typing import NamedTuple

from rcbook.core.entries import Cell, Table
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.inputs import LEAST_L_C, ExternalJoint
from rcbook.design.joints.strut_and_tie.model import Model, Nodes, Run, quietly
from rcbook.references import VOLLUM_PARKER_2008 as PAPER

_MOST_ROUNDS = 200
_TOLERANCE = 1e-12
_ROUNDS_SHOWN = 3


class Round(NamedTuple):
    Delta_T: float
    M_b: float


class Strength(NamedTuple):
    M_b: float
    V_j: float
    nodes: Nodes
    w: float


def iterate(model: Model, T_syd: float) -> list[Round] | None:
    """The rounds of the iteration, or None if it does not converge."""
    d = model.joint.beam_depth
    # The paper starts from h* − z = d, and from Eq. 17b, which is Eq. 17a without x and y.
    z = T_syd / model.q_c
    Delta_T = quietly(eq.bar_force_gain, model.a_c, z, d + z, model.h_c, model.q_c)
    k_M = model.column_share(0, 0)
    rounds: list[Round] = []
    for _ in range(_MOST_ROUNDS):
        Delta_M = quietly(eq.moment_gain, model.a_c, Delta_T)
        M_b = min(quietly(eq.beam_moment, model.M_col, Delta_M, k_M), model.M_x)
        rounds.append(Round(Delta_T, M_b))
        if len(rounds) > 1 and abs(M_b - rounds[-2].M_b) <= _TOLERANCE * M_b:
            return rounds
        nodes = model.nodes(M_b)
        Delta_T, k_M = _bar_force(model, T_syd, nodes, quietly), nodes.k_M
    return None


def _bar_force(model: Model, T_syd: float, nodes: Nodes, run: Run) -> float:
    z = run(eq.link_node_depth, T_syd, model.q_c, nodes.h_star)
    return run(eq.bar_force_gain, model.a_c, z, nodes.h_star, model.h_c, model.q_c)


def analyse(work: Working[ExternalJoint], model: Model, A_sw: float) -> Strength | None:
    T_syd = work.step(eq.link_force, A_sw, model.f_ywd)
    rounds = iterate(model, T_syd)
    if rounds is None:
        work.rule("Analysis converges", "The iteration finds M_b", False, PAPER("Eqs. 13–17"))
        return None
    M_b = work.solved(
        "M_b",
        "Beam moment that the struts and links can carry",
        rounds[-1].M_b,
        "kN·m",
        PAPER("Eqs. 13–17"),
        method=f"Iteration, {len(rounds)} rounds",
        residual=(rounds[-1].M_b - rounds[-2].M_b, "kN·m"),
    )
    rows: list[list[Cell]] = [
        [str(number), each.Delta_T / KN, each.M_b / KNM]
        for number, each in enumerate(rounds, 1)
        if number <= _ROUNDS_SHOWN or number == len(rounds)
    ]
    note = "The steps below repeat the last round."
    work.table(Table("The iteration", ["Round", "Delta_T, kN", "M_b, kN·m"], rows, note))
    nodes = model.nodes(M_b, work.step)
    Delta_T = _bar_force(model, T_syd, nodes, work.step)
    w = work.step(eq.link_node_width, Delta_T, model.q_c)
    work.step(eq.beam_moment, model.M_col, work.step(eq.moment_gain, model.a_c, Delta_T), nodes.k_M)
    V_j = work.step(eq.joint_shear, model.q_c, nodes.x, nodes.y)
    if M_b >= model.M_x:
        work.note("The beam’s stress block governs: M_b is held at M_x.")
    elif w >= (0.5 - _TOLERANCE) * model.h_c:
        work.note("The indirect struts fill the nodes, so more links would add nothing.")
    _state_unequal_columns(work, T_syd)
    return Strength(M_b, V_j, nodes, w)


def _state_unequal_columns(work: Working[ExternalJoint], T_syd: float) -> None:
    joint = work.inputs
    if joint.L_c_star is None or 2 * joint.L_c_star == joint.L_c:
        return
    work.assume(
        "The two columns carry the same shear, so the longer has the greater moment, and that is "
        "held to M_col + Delta_M. The paper’s rule of replacing L_c by 2 L_c_star does not do "
        "this: it raises the strength, and is not used."
    )
    if 2 * joint.L_c_star >= max(joint.shortest_column(joint.h_c), LEAST_L_C):
        as_printed = joint.replace(L_c=2 * joint.L_c_star, L_c_star=None)
        if rounds := iterate(Model.of(as_printed, joint.h_c), T_syd):
            meaning = "M_b by the paper’s rule, for comparison only"
            work.value("M_b_printed", meaning, rounds[-1].M_b, "kN·m", PAPER("after Eq. 21"))
