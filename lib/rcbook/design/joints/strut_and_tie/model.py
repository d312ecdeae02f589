"""The constants of one joint's model, and the sizes of its nodes under a beam moment."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from rcbook.codes.en1992.beam_shear import strut_efficiency
from rcbook.codes.en1998.columns import GAMMA_C, GAMMA_S
from rcbook.core.equation import Equation
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.references import VOLLUM_PARKER_2008 as PAPER

U_BAR_FACTOR = 0.8
MOST_TRANSVERSE_GAIN = 1.49
"""The greatest C that the authors found. Eq. 24 is not trusted beyond it."""
ASPECT_RATIOS = (1.0, 2.0)

_STATE = ("x", "y", "h_star", "k_M", "Delta_M", "Delta_T", "w")

Run: TypeAlias = Callable[..., float]
"""Runs an equation: `Working.step` records it, and `quietly` does not."""


def quietly(equation: Equation[Any], *arguments: float) -> float:
    return float(equation.function(*arguments))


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
