"""The shear in the joint and the concrete's share of it, in pounds and inches."""

from dataclasses import replace
from typing import NamedTuple

from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.grades import warn_if_stronger_than_stated
from rcbook.codes.nzs3101_1982.joints.shear import check_size
from rcbook.core.entries import Table
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.joints.corley_hanson import equations as eq
from rcbook.design.joints.corley_hanson.equations import INCH, POUND, PSI
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
from rcbook.references import CORLEY_HANSON_1969 as PAPER

IN_INCHES = "Numbers inside these formulas are in pounds and inches."
_SHORTEST_STOREY = 4
"""In beam depths. An assumption, used only to doubt a given column shear or moment."""


class Column(NamedTuple):
    """The column, under the paper's symbols and in its units."""

    b: float
    t: float
    d: float
    f_c: float
    N: float
    M: float
    A_s: float

    @classmethod
    def of(cls, joint: CorleyHansonJoint, cage: Cage) -> "Column":
        return cls(
            b=joint.b_c / INCH,
            t=joint.h_c / INCH,
            d=(joint.d_c or joint.h_c - cage.column.inset) / INCH,
            f_c=joint.f_c / PSI,
            N=joint.P_e * KN / POUND,
            M=joint.M_col * KNM / (POUND * INCH),
            A_s=cage.column.face.area / INCH**2,
        )

    @property
    def A_g(self) -> float:
        return self.b * self.t


def joint_shear(work: Working[CorleyHansonJoint], cage: Cage, column: Column) -> float:
    joint = work.inputs
    work.part("shear", "Joint shear")
    work.note(f"The equations hold only in the paper’s units. {IN_INCHES}")
    H = joint.V_col * KN / POUND
    given = {
        **{"b, in": column.b, "t, in": column.t, "d, in": column.d, "f_c, psi": column.f_c},
        **{"f_y, psi": joint.f_y / PSI, "N, kip": column.N / 1e3, "H, kip": H / 1e3},
        "M, kip·in": column.M / 1e3,
    }
    work.table(
        Table(
            "The inputs in those units",
            list(given),
            [list(given.values())],
            "b, t and d are the column’s width, depth and effective depth. N, H and M are its "
            "axial load, shear and moment.",
        )
    )
    warn_if_stronger_than_stated(work, cage.top + cage.bottom, "f_y", joint.f_y)
    for name, bars in ("top", cage.top), ("bottom", cage.bottom):
        meaning = f"{name.title()} bars, {bars}"
        work.value(f"A_{name}", meaning, bars.area / INCH**2, "in²", GEOMETRY)
    shear = eq.shear_from_two_beams if joint.kind == "interior" else eq.shear_from_one_beam
    V = work.step(shear, joint.f_y / PSI, work["A_top"], work["A_bottom"], H)
    _challenge(work, cage)
    return V


def _challenge(work: Working[CorleyHansonJoint], cage: Cage) -> None:
    joint, placed = work.inputs, cage.h_c - cage.column.inset
    if joint.d_c is not None and joint.d_c > 1.01 * placed:
        work.warn(
            "effective-depth-high",
            f"`d_c` is {joint.d_c:g} mm, but the cover and the hoops leave {placed:.0f} mm. The "
            "given depth is used, and it raises the shear strength.",
        )
    moment = joint.pull(cage) * cage.z
    if joint.V_col * KN * _SHORTEST_STOREY * joint.h_b > moment:
        work.warn(
            "column-shear-high",
            f"`V_col` is {joint.V_col:g} kN, which the yielding beams balance only in a storey "
            f"about {moment / (joint.V_col * KN):.0f} mm high. The given shear is used, and it "
            "lowers the joint's shear.",
        )


def limit_size(work: Working[CorleyHansonJoint], cage: Cage, V: float) -> None:
    work.part("stress", "Limits on the joint’s size")
    work.assume(
        "The method limits neither the joint's shear stress nor the beam's width, so the limits "
        "of NZS 3101:1982 are kept. This part is in N and mm."
    )
    check_size(JointChecks(work, cage), V * POUND, work.inputs.f_c, ASSUMPTION)
    if work["v_jh"] > work["v_jh_max"]:
        work.warn(
            "joint-may-crush",
            "The concrete of the joint may crush whatever the hoops. Enlarge the column, or take "
            "bars out of the beams.",
        )


def concrete_share(work: Working[CorleyHansonJoint], cage: Cage, column: Column, V: float) -> float:
    b, t, d, f_c, N, M, A_s = column
    work.part("concrete", "The concrete’s share")
    work.note(IN_INCHES)
    if N < 0:
        work.assume("The paper does not treat a column in tension, so the concrete gets no share.")
        return work.value("V_con", "Shear on the concrete", 0, "kip", ASSUMPTION)
    shares = {"Eq. 2": work.step(eq.concrete_limit, b, d, eq.PHI, f_c, N, column.A_g)}
    p = work.step(eq.tension_steel_ratio, A_s, b, d)
    M_prime = work.step(eq.net_moment, M, N, t, d)
    if M_prime > 0:
        shares["Eq. 3"] = work.step(eq.concrete_at_low_load, b, d, eq.PHI, f_c, p, V, M_prime)
    else:
        work.note("M_prime is not positive, so Eq. 3 does not apply.")
    least = min(shares, key=shares.__getitem__)
    meaning = f"Shear on the concrete: {least} governs"
    _doubt_moment(work, cage, column, V, shares[least])
    return work.value("V_con", meaning, shares[least], "kip", PAPER(least))


def _doubt_moment(
    work: Working[CorleyHansonJoint], cage: Cage, column: Column, V: float, V_con: float
) -> None:
    """A low column moment raises Eq. 3, or sets it aside."""
    b, t, d, f_c, N, _, A_s = column
    least = work.inputs.pull(cage) * cage.z / 2 * (1 - 1 / _SHORTEST_STOREY)
    M_prime, p = eq.net_moment(least / (POUND * INCH), N, t, d), eq.tension_steel_ratio(A_s, b, d)
    if M_prime > 0 and 1.01 * eq.concrete_at_low_load(b, d, eq.PHI, f_c, p, V, M_prime) < V_con:
        work.warn(
            "column-moment-low",
            f"`M_col` is {work.inputs.M_col:g} kN·m, but the yielding beams bend the column by at "
            f"least {least / KNM:.0f} kN·m. The given moment is used, and it raises the "
            "concrete’s share.",
        )


def axial_strength(work: Working[CorleyHansonJoint], cage: Cage, column: Column) -> None:
    """Eq. 2 rewards any compression, even one that the column could not bear."""
    A_st, f_y = cage.column.all.area / INCH**2, work.inputs.f_yv / PSI
    checks = JointChecks(work, cage)
    if column.N < 0:
        P_t = work.step(replace(columns.tension_strength, unit="kip"), A_st, f_y)
        checks.check("Axial tension", "−N ≤ P_t", -column.N * POUND, P_t * POUND, "kN", STATICS)
    else:
        squash = replace(columns.squash_load, unit="kip")
        P_o = work.step(squash, 0.85, column.f_c, column.A_g, A_st, f_y)
        checks.check("Axial compression", "N ≤ P_o", column.N * POUND, P_o * POUND, "kN", STATICS)
