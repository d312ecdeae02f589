"""One joint's model: its constants, its nodes under a beam moment, and the paper's iteration."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from rcbook.codes.en1992 import strut_efficiency
from rcbook.codes.en1998.columns import GAMMA_C, GAMMA_S
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import Equation
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.inputs import LEAST_L_C, ExternalJoint
from rcbook.references import VOLLUM_PARKER_2008 as PAPER

U_BAR_FACTOR = 0.8
MOST_TRANSVERSE_GAIN = 1.49
"""The greatest C that the authors found. Eq. 24 is not trusted beyond it."""
ASPECT_RATIOS = (1.0, 2.0)

_MOST_ROUNDS = 200
_TOLERANCE = 1e-12
_ROUNDS_SHOWN = 3
_STATE = ("x", "y", "h_star", "k_M", "Delta_M", "Delta_T", "w")

Run: TypeAlias = Callable[..., float]
"""Runs an equation: `Working.step` records it, and `quietly` does not."""


def quietly(equation: Equation[Any], *arguments: float) -> float:
    return float(equation(*arguments))


def under(run: Run, suffix: str) -> Run:
    """Records results under names with a suffix, so that a sheet can hold several states."""

    def renamed(equation: Equation[Any], *arguments: float) -> float:
        symbols = {name: f"{name}_{suffix}" for name in _STATE if name in equation.symbols}
        return run(equation.named(f"{equation.name}_{suffix}", **symbols), *arguments)

    return renamed


class Nodes(NamedTuple):
    x: float
    y: float
    h_star: float
    k_M: float


@dataclass(frozen=True)
class Model:
    joint: ExternalJoint
    h_c: float
    d_c: float
    nu: float
    f_cd: float
    f_ywd: float
    q_c: float
    M_col: float
    a_c: float
    k_L: float
    M_x: float

    @classmethod
    def of(cls, joint: ExternalJoint, h_c: float, run: Run = quietly) -> "Model":
        """The model with a column `h_c` deep, whose bars keep their distance from the faces."""
        d_c = joint.column_depth + (h_c - joint.h_c)
        nu = run(strut_efficiency, joint.f_ck)
        f_cd = run(eq.design_strength, joint.f_ck, joint.gamma_c)
        f_ywd = run(_LINK_STRENGTH, joint.f_yw, joint.gamma_s)
        q_c = run(eq.node_strength, run(eq.effective_width, joint.b_c, joint.b_w), nu, f_cd)
        return cls(
            *(joint, h_c, d_c, nu, f_cd, f_ywd, q_c),
            M_col=run(eq.strut_moment, q_c, h_c),
            a_c=run(eq.bar_separation, d_c, h_c),
            k_L=run(eq.axis_factor, h_c, joint.L_b),
            M_x=run(eq.beam_limit, q_c, joint.h_b, joint.beam_depth),
        )

    @property
    def k_U(self) -> float:
        return U_BAR_FACTOR if self.joint.anchorage == "u_bars" else 1.0

    @property
    def V_j_max(self) -> float:
        return quietly(eq.shear_cap, self.nu, self.f_cd, self.joint.b_c, self.d_c)

    def depths(self, M_b: float, run: Run = quietly, name: str = "M_b") -> tuple[float, float]:
        """x and y under a moment of at most M_x, which the formulas call `name`."""
        x = run(_shown_as(eq.block_depth, name), self.joint.beam_depth, M_b, self.q_c)
        return x, run(_shown_as(eq.shear_depth, name), M_b, self.k_L, self.joint.L_c, self.q_c)

    def nodes(self, M_b: float, run: Run = quietly, name: str = "M_b") -> Nodes:
        x, y = self.depths(M_b, run, name)
        h_star = run(eq.strut_height, self.joint.beam_depth, x, y)
        return Nodes(x, y, h_star, self.column_share(x, y, run))

    def column_share(self, x: float, y: float, run: Run = quietly) -> float:
        joint = self.joint
        arguments = (self.k_L, joint.beam_depth, x, y, joint.L_c)
        if joint.L_c_star is None:
            return run(eq.column_share, *arguments)
        return run(eq.longer_column_share, *arguments, joint.L_c_star)


_LINK_STRENGTH = eq.design_strength.named(
    "f_ywd", "Design strength of the links", f_ck="f_yw", gamma_c="gamma_s"
)


def _shown_as(equation: Equation[Any], moment: str) -> Equation[Any]:
    return equation if moment == "M_b" else equation.named(equation.name, M_b=moment)


def record_model(work: Working[ExternalJoint]) -> Model:
    joint = work.inputs
    work.part("strut", "The direct strut")
    if joint.b_w > joint.b_c:
        work.assume("The beam is wider than the column, and the nodes are kept within the column.")
        work.warn(
            "beam-wider-than-column",
            "The beam is wider than the column. The model needs all its top bars anchored inside "
            "the column’s core.",
        )
    if joint.gamma_c < GAMMA_C or joint.gamma_s < GAMMA_S:
        work.warn(
            "partial-factors-low",
            f"The partial factors are {joint.gamma_c:g} for concrete and {joint.gamma_s:g} for "
            f"steel, where an ordinary design takes {GAMMA_C:g} and {GAMMA_S:g}. They are used.",
        )
    if joint.L_b < joint.h_b:
        work.warn(
            "short-beam",
            "The beam’s moment falls to zero within its own depth, as in a corbel. Its shear may "
            "well govern, and is not checked here.",
        )
    model = Model.of(joint, joint.h_c, work.step)
    low, high = ASPECT_RATIOS
    ratio = joint.h_b / joint.h_c
    condition = f"h_b/h_c is {ratio:.3g}, and the direct strut needs at most {high:g}"
    source, label = PAPER("range of the model"), "Joint squat enough for a direct strut"
    if not work.rule("Aspect ratio", condition, ratio <= high, source, label=label):
        work.warn(
            "joint-too-slender",
            "The direct strut fades in so slender a joint, and this model overrates it. Deepen "
            "the column, or design the joint as a beam: see V_ec2.",
        )
    elif ratio < low:
        work.warn(
            "joint-squat",
            f"h_b/h_c is {ratio:.3g}, below the {low:g} at which the model starts. Such a joint "
            "is likely to fail in flexure first.",
        )
    return model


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
