"""The shear in the joint and the concrete's share of it, in pounds and inches."""

from dataclasses import replace
from typing import NamedTuple

from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.grades import warn_if_stronger_than_stated
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.entries import Table
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.joints.corley_hanson import equations as eq
from rcbook.design.joints.corley_hanson.inches import INCH, POUND, PSI
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.design.joints.corley_hanson.layout import Layout
from rcbook.references import CORLEY_HANSON_1969 as PAPER

IN_INCHES = "Numbers inside these formulas are in pounds and inches."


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
    def of(cls, layout: Layout) -> "Column":
        joint = layout.joint
        return cls(
            b=joint.b_c / INCH,
            t=joint.h_c / INCH,
            d=layout.d_c / INCH,
            f_c=joint.f_c / PSI,
            N=joint.P_e * KN / POUND,
            M=joint.M_col * KNM / (POUND * INCH),
            A_s=layout.face.area / INCH**2,
        )

    @property
    def A_g(self) -> float:
        return self.b * self.t


def joint_shear(work: Working[CorleyHansonJoint], layout: Layout, column: Column) -> float:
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
    warn_if_stronger_than_stated(work, layout.top + layout.bottom, "f_y", joint.f_y)
    A_top, A_bottom = (
        work.value(
            f"A_{name}", f"{name.title()} bars, {bars}", bars.area / INCH**2, "in²", GEOMETRY
        )
        for name, bars in (("top", layout.top), ("bottom", layout.bottom))
    )
    shear = eq.shear_from_two_beams if joint.kind == "interior" else eq.shear_from_one_beam
    V = work.step(shear, joint.f_y / PSI, A_top, A_bottom, H)
    _warn_if_crushing(work, V * POUND)
    return V


def _warn_if_crushing(work: Working[CorleyHansonJoint], V_j: float) -> None:
    joint = work.inputs
    width = nzs.width_under_wide_beam if joint.b_w > joint.b_c else nzs.width_under_wide_column
    stress = nzs.shear_stress(V_j, width(joint.b_c, joint.b_w, joint.h_c), joint.h_c)
    if stress > (limit := nzs.shear_stress_limit(joint.f_c)):
        work.warn(
            "joint-may-crush",
            f"The joint shear stress is {stress:.1f} MPa. This method sets no limit, but beyond "
            f"{limit:.1f} MPa NZS 3101:1982 expects the concrete to crush whatever the hoops.",
        )


def concrete_share(work: Working[CorleyHansonJoint], column: Column, V: float) -> float:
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
    return work.value("V_con", meaning, shares[least], "kip", PAPER(least))


def axial_strength(work: Working[CorleyHansonJoint], layout: Layout, column: Column) -> None:
    """Eq. 2 rewards any compression, even one that the column could not bear."""
    A_st, f_y = 2 * (layout.face.area + layout.side.area) / INCH**2, work.inputs.f_yv / PSI
    if column.N < 0:
        P_t = work.step(replace(columns.tension_strength, unit="kip"), A_st, f_y)
        work.check("Axial tension", "−N ≤ P_t", -column.N, P_t, "kip", STATICS)
    else:
        squash = replace(columns.squash_load, unit="kip")
        P_o = work.step(squash, 0.85, column.f_c, column.A_g, A_st, f_y)
        work.check("Axial compression", "N ≤ P_o", column.N, P_o, "kip", STATICS)
