"""The confining steel that each code asks of one hinge region, written onto a sheet."""

import math
from dataclasses import dataclass
from typing import Any, Self

from rcbook.codes.aci318 import columns as aci
from rcbook.codes.en1998 import columns as en
from rcbook.codes.nzs3101_1982.columns import confinement as nzs
from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY
from rcbook.core.working import Working
from rcbook.mechanics import Steel
from rcbook.members.column.hoops import CircularHoops, Hoops, RectangularHoops
from rcbook.members.column.legs import most_legs
from rcbook.members.column.section import ColumnWithHoops
from rcbook.references import PARK_1986

_SIDES = {"b": "width", "h": "depth"}


@equation("A_legs", "mm²", GEOMETRY)
def leg_area(n_legs: Real, A_h: Real) -> Real:
    """Legs of one set."""
    return n_legs * A_h


@equation("rho_w", "%", GEOMETRY)
def volume_ratio(l_set: Real, A_h: Real, s_h: Real, b_o: Real, h_o: Real) -> Real:
    """Volume of the hoops over that of the core inside their centre line."""
    return l_set * A_h / (s_h * b_o * h_o)


def reduction_factor(protected: bool) -> float:
    return columns.PHI_PROTECTED if protected else columns.PHI_HINGING


@dataclass(frozen=True)
class Amounts:
    """Each method returns the steel needed over the steel provided, for a load in N."""

    work: Working[Any]
    column: ColumnWithHoops
    hoops: Hoops

    @classmethod
    def unrecorded(cls, column: ColumnWithHoops, hoops: Hoops) -> Self:
        """For one answer from each code, without the working."""
        return cls(Working.draft(column), column, hoops)

    def nzs_1982(self, P_e: float, protected: bool = False) -> float:
        work, column, hoops = self.work, self.column, self.hoops
        state = "is protected" if protected else "may hinge"
        meaning = f"Strength reduction factor of a column that {state}"
        phi = work.value("phi", meaning, reduction_factor(protected), "", PARK_1986("§4.4.4(c)"))
        k_P = work.step(columns.axial_load_factor, P_e, phi, column.f_c, hoops.A_g)
        work.value("A_c", "Core, to the outside of the hoops", hoops.A_c, "mm²", GEOMETRY)
        if isinstance(hoops, CircularHoops):
            return self._nzs_spiral(hoops, k_P, protected)
        return max(self._nzs_legs(hoops, side, k_P, protected) for side in hoops.faces)

    def nzs_1982_one_way(self, P_e: float, protected: bool = False) -> None:
        """For a column of which only the legs along the shear are given."""
        work, hoops = self.work, self.hoops
        share = self.nzs_1982(P_e, protected)
        if isinstance(hoops, CircularHoops) or round(share, 9) > 1:
            return
        given = hoops.faces["b"].legs
        # The amount goes with the side of the core that the legs are spread along.
        needed = share * given * (hoops.h - 2 * hoops.cover) / (hoops.b - 2 * hoops.cover)
        meaning = "Legs of a set needed across the shear, for confinement"
        work.value("n_cross", meaning, needed, "", columns.confining_hoops.source)
        condition = "n_cross ≤ legs that the bars down the depth can hold"
        held = work.rule(
            "Cross legs held", condition, needed <= most_legs(hoops.bars_h), GEOMETRY,
            label="Bars to hold the legs across the shear",
        )  # fmt: skip
        if held and round(needed, 6) > given:
            work.warn(
                "cross-legs-needed",
                f"Each set also needs {math.ceil(needed)} legs of {hoops.d_h:g} mm across the "
                f"shear, which is more than the {given:g} along it. The sheet takes it that they "
                "are there.",
            )

    def _nzs_spiral(self, hoops: CircularHoops, k_P: float, protected: bool) -> float:
        work, column, name = self.work, self.column, "rho_s_req"
        needed = work.step(nzs.confining_spiral, hoops.A_g, hoops.A_c, column.f_c, column.f_yh, k_P)
        if protected:
            needed, name = work.step(nzs.protected_spiral, needed), "rho_s_half"
        rho_s = work.step(nzs.spiral_ratio, hoops.A_h, hoops.diameter - 2 * hoops.cover, column.s_h)
        work.check(
            "Confinement",
            f"{name} ≤ rho_s",
            needed,
            rho_s,
            "%",
            nzs.confining_spiral.source,
            label="Amount of confining steel",
        )
        return needed / rho_s

    def _nzs_legs(self, hoops: RectangularHoops, side: str, k_P: float, protected: bool) -> float:
        work, face, name = self.work, hoops.faces[side], f"A_sh_{side}"
        legs = columns.confining_hoops.named(name, f"Legs of a set needed across {side}")
        needed = work.step(legs, *self._terms(face.side - 2 * hoops.cover), k_P)
        if protected:
            needed = work.step(nzs.protected_hoops.named(f"{name}_half", A_sh=name), needed)
            name += "_half"
        area = leg_area.named(f"A_legs_{side}", f"Legs of a set provided across {side}")
        provided = work.step(area, face.legs, hoops.A_h)
        condition = f"{name} ≤ {area.name}"
        work.check(
            f"Confinement across {side}",
            condition,
            needed,
            provided,
            "mm²",
            legs.source,
            label=f"Confining legs across the {_SIDES[side]}",
        )
        return needed / provided

    def aci_1983(self) -> float:
        work, column, hoops = self.work, self.column, self.hoops
        if isinstance(hoops, CircularHoops):
            spiral = aci.spiral_1983.named("rho_s_83")
            return work.step(spiral, hoops.A_g, hoops.A_c, column.f_c, column.f_yh) / self._rho_s
        shares = []
        for side, face in hoops.faces.items():
            legs = aci.hoops_1983.named(f"A_sh_{side}_83", f"ACI 318-83: legs across {side}")
            needed = work.step(legs, *self._terms(face.side - 2 * hoops.core_inset))
            shares.append(needed / hoops.A_legs(side))
        return max(shares)

    def aci_2019(self, P_u: float) -> float:
        work, column, hoops = self.work, self.column, self.hoops
        heavy = aci.is_heavily_loaded(P_u, hoops.A_g, column.f_c)
        k_f = work.step(aci.strength_factor, column.f_c) if heavy else 1.0
        load = (max(P_u, 0), column.f_yh, hoops.A_c)
        if isinstance(hoops, CircularHoops):
            spiral = aci.spiral_2019.named("rho_s_19")
            needed = work.step(spiral, hoops.A_g, hoops.A_c, column.f_c, column.f_yh)
            if heavy:
                for_load = aci.spiral_for_load_2019.named("rho_s_19_axial", P_u="P_e")
                needed = max(needed, work.step(for_load, k_f, *load))
            return needed / self._rho_s
        k_n = work.step(aci.effectiveness_factor, len(hoops.gaps)) if heavy else 1.0
        shares = []
        for side, face in hoops.faces.items():
            core = face.side - 2 * hoops.cover
            legs = aci.hoops_2019.named(f"A_sh_{side}_19", f"ACI 318-19: legs across {side}")
            needed = work.step(legs, *self._terms(core))
            if heavy:
                more = aci.hoops_for_load_2019.named(f"{legs.name}_axial", P_u="P_e")
                needed = max(needed, work.step(more, k_f, k_n, *load, column.s_h, core))
            shares.append(needed / hoops.A_legs(side))
        return max(shares)

    def en_1998(self, P_e: float, mu_phi: float) -> float | None:
        """None for a circular column, or if the arches leave no core to confine."""
        work, column, hoops = self.work, self.column, self.hoops
        if isinstance(hoops, CircularHoops):
            return None
        work.assume(
            "f_c, f_y and f_yh are taken as characteristic strengths, with partial factors of "
            f"{en.GAMMA_C:g} and {en.GAMMA_S:g}. The narrower side gives b/b_o, which is the safer."
        )
        f_cd, f_ywd, s_h = column.f_c / en.GAMMA_C, column.f_yh / en.GAMMA_S, column.s_h
        b_o, h_o = (side - 2 * hoops.core_inset for side in hoops.sides)
        nu_d = work.step(en.normalised_load, P_e, hoops.A_g, f_cd)
        strain, narrower = Steel(column.f_y / en.GAMMA_S).eps_y, (min(hoops.sides), min(b_o, h_o))
        omega_eff = work.step(en.effective_ratio_needed, mu_phi, nu_d, strain, *narrower)
        alpha_n = work.step(en.effectiveness_in_plan, sum(gap**2 for gap in hoops.gaps), b_o, h_o)
        alpha_s = work.step(en.effectiveness_in_height, s_h, b_o, h_o)
        rho_w = work.step(volume_ratio, hoops.length, hoops.A_h, s_h, b_o, h_o)
        omega_wd = work.step(en.mechanical_ratio, rho_w, f_ywd, f_cd)
        if not alpha_n * alpha_s:
            work.note("The arches leave no confined core, so no amount of this layout will do.")
            return None
        return work.step(en.mechanical_ratio_needed, omega_eff, alpha_n, alpha_s) / omega_wd

    def _terms(self, core: float) -> tuple[float, float, float, float, float, float]:
        """What every rule for A_sh takes, in order."""
        column = self.column
        return self.hoops.A_g, self.hoops.A_c, column.s_h, core, column.f_c, column.f_yh

    @property
    def _rho_s(self) -> float:
        d_s = self.hoops.sides[0] - 2 * self.hoops.cover
        return float(nzs.spiral_ratio(self.hoops.A_h, d_s, self.column.s_h))
