"""Writes the code load, the elastic model and the drift of a hybrid building on a sheet."""

import csv
import io
from collections.abc import Iterable
from typing import Any

import numpy as np

from rcbook.codes import lateral_load
from rcbook.codes.asce7 import DUAL_SYSTEM_R, dual_system_factor
from rcbook.codes.loading import LEAST_MODAL_MASS, Elastic, Loading, stability_of
from rcbook.codes.nzs1170_5 import LEAST_COEFFICIENT, MOST_STABILITY
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.analysis import Sway
from rcbook.codes.nzs3101_1982.hybrid.building import HybridBuilding
from rcbook.codes.nzs3101_1982.walls.flexure import cantilever_inertia
from rcbook.codes.recording import warn_of_given
from rcbook.core.entries import Cell, Table
from rcbook.core.fields import as_text
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.members.building.frame import WALL_SHEAR_STIFFNESS
from rcbook.members.building.inputs import KPA
from rcbook.members.concrete import concrete_modulus
from rcbook.references import NZS_1170_5

FRAME_ANALYSIS = "Plane frame with rigid joints and rigid floors"
_LEAST_ELASTIC = 0.1


class _Measured(list[Cell]):
    """A column that knows its unit, so that a page can convert it."""

    unit = ""


def whole(values: Iterable[float], unit: float = 1.0) -> list[Cell]:
    column = _Measured(round(value / unit) for value in values)
    column.unit = {KN: "kN", KNM: "kN·m"}.get(unit, "")
    return column


def decimals(values: Iterable[float]) -> list[Cell]:
    return [round(float(value), 2) + 0.0 for value in values]


def upward(title: str, place: str, columns: dict[str, list[Cell]], note: str = "") -> Table:
    """A table with the top of the building first, from columns that run up from storey 1."""
    rows = [[number, *row] for number, row in enumerate(zip(*columns.values(), strict=True), 1)]
    units = ["", *(getattr(column, "unit", "") for column in columns.values())]
    return Table(title, [place, *columns], rows[::-1], note, units if any(units) else ())


def record_load(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    work.assume(
        "Each floor weighs its own loads and beams, and the columns and walls below it, in "
        "concrete of 24 kN/m³. The roof is loaded as a floor, unless `storey_table` says otherwise."
    )
    work.value("h_w", "Height of the building", building.height, "m", GEOMETRY)
    if building.storey_table:
        _storeys(work, building, sway)
    W_t = work.value("W_t", "Seismic weight of all the floors", sway.weights.sum(), "kN", STATICS)
    V = work.step(lateral_load.base_shear, _coefficient(work, building, sway), W_t)
    if building.code not in ("asce7", "en1998"):
        work.step(lateral_load.top_force.named("F_top", V="V_base"), V)
    meaning = "Overturning moment of the floor forces"
    work.value("M_ot", meaning, sway.load.moments[0], "kN·m", STATICS)


def _storeys(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    each = building.each
    columns: dict[str, list[Cell]] = {
        "Height, mm": whole(each.height),
        "Dead, kPa": decimals(each.dead / KPA),
        "Live, kPa": decimals(each.live / KPA),
        "Weight, kN": whole(sway.weights, KN),
        "Beams, mm": [f"{b:g} × {h:g}" for b, h in zip(each.b_w, each.h_b, strict=True)],
        "Columns, mm": [f"{b:g} × {h:g}" for b, h in zip(each.b_c, each.h_c, strict=True)],
        "Walls, mm": whole(each.t_w),
    }
    work.table(upward("The storeys, each with the floor at its head", "Storey", columns))
    from_loads = building.weights_from_loads()
    if (ratios := building.floor_weights() / from_loads).min() < 0.98:
        at = int(ratios.argmin())
        work.warn(
            "weight-below-loads",
            f"Storey {at + 1} is given a weight of {each.weight[at] / KN:.0f} kN, but its loads "
            f"and members come to {from_loads[at] / KN:.0f} kN.",
        )
    if building.n_storeys != building.storeys and not 6 <= building.n_storeys <= 12:
        work.warn(
            "outside-validated-range",
            f"There are {building.n_storeys} storeys, outside the 6 to 12 that the paper covers.",
        )


def _coefficient(work: Working[Any], building: HybridBuilding, sway: Sway) -> float:
    T_1, typed = float(sway.modes.periods[0]), building.C_d
    if not (site := building.loading):
        if typed < LEAST_COEFFICIENT:
            work.warn(
                "coefficient-low",
                f"`C_d` is {typed:g}, below the {LEAST_COEFFICIENT:g} that NZS 1170.5 asks of "
                "any ordinary building. Choose a `code` to take it from the site.",
            )
        return typed
    assume_todays_load(work, site)
    work.note(f"The spectrum is read at the building's own period, T_1 = {T_1:.2f} s.")
    site.estimate_period(work)
    site.record_elastic(work, T_1)
    C_d = site.coefficient(work, T_1)
    if building.code == "asce7" and building.R > DUAL_SYSTEM_R:
        effect = "ASCE 7 gives that R to special walls with special frames. More lowers the load."
        warn_of_given(work, "R", building.R, DUAL_SYSTEM_R, "", effect)
    if building.analysis == "static":
        site.check_static_method(work, T_1)
    if "C_d" in building.given():
        meaning = f"The typed `C_d` of {typed:g} over the code's, which governs"
        if work.value("k_typed", meaning, typed / C_d, "", GIVEN) < 0.995:
            message = f"`C_d` is typed as {typed:g}, but the site needs {C_d:.3g}, which is used."
            work.warn("coefficient-below-code", message)
        elif typed > 1.005 * C_d:
            message = f"`C_d` is typed as {typed:g}, but the site's lower {C_d:.3g} is used."
            work.warn("coefficient-above-code", message)
    return C_d


def assume_todays_load(work: Working[Any], site: Loading) -> None:
    work.assume(
        f"The load is today's, from {site.reference.short}, but the design and detailing are those "
        "of 1982. That mixture satisfies neither code as a whole."
    )


def record_model(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    work.assume(
        f"Cracked beams have {building.beam_stiffness:g} of their web's gross stiffness and "
        f"columns {building.column_stiffness:g} of theirs. Joints and floors are rigid, and "
        f"column bases are fixed. A wall's shear stiffness is {WALL_SHEAR_STIFFNESS:g} E_c t_w l_w."
    )
    work.step(concrete_modulus, building.f_c)
    I_g = building.each.t_w[0] * building.wall_kinds[0].l_w ** 3 / 12
    meaning = "Gross second moment of area of one wall, W1, at its base"
    work.step(cantilever_inertia, work.value("I_g", meaning, I_g, "m⁴", GEOMETRY))
    work.value("T_1", "Fundamental period", sway.modes.periods[0], "s", STATICS)


def record_shares(work: Working[Any], sway: Sway) -> None:
    shares = sway.shares
    shears = shares.frame_shears + shares.wall_shears
    moments = shares.frame_moments + shares.wall_moments
    for name, meaning, value, unit, left in (
        ("Sigma_V_wall", "Base shear of all the walls", shares.wall_shears[0], "kN",
         shears - sway.load.shears),
        ("Sigma_M_wall", "Base moment of all the walls", shares.wall_moments[0], "kN·m",
         moments - sway.load.moments),
    ):  # fmt: skip
        residual = float(np.abs(left).max()), unit
        work.solved(name, meaning, value, unit, STATICS, method=FRAME_ANALYSIS, residual=residual)
    columns = {
        "Floor force, kN": whole(sway.load.forces, KN),
        "Shear, kN": whole(sway.load.shears, KN),
        "Walls, kN": whole(shares.wall_shears, KN),
        "Frames, kN": whole(shares.frame_shears, KN),
        "Moment, kN·m": whole(sway.load.moments, KNM),
        "Walls, kN·m": whole(shares.wall_moments, KNM),
    }
    note = "The force acts at the head of the storey, and the moments are at its foot."
    work.table(upward("Who carries the code load", "Storey", columns, note))


def record_modal(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    if not (modal := sway.modal) or not (site := building.loading):
        work.note("A modal analysis needs a spectrum: choose a `code`.")
        return
    source, free = site.reference(), sway.modes
    work.assume(
        "Every mode of sway is counted, with 5% damping and no twist. The peaks are combined by "
        "the complete quadratic combination, CQC."
    )
    gathered = np.cumsum(free.mass_shares)
    count = int(np.searchsorted(gathered, LEAST_MODAL_MASS)) + 1
    work.value("n_modes", "Modes that it takes to hold 90% of the mass", count, "", STATICS)
    cells = (
        range(1, len(gathered) + 1),
        free.periods.round(3).tolist(),
        whole(free.mass_shares, 0.01),
        whole(gathered, 0.01),
        modal.accelerations.round(3).tolist(),
        whole(modal.V_modes, KN),
    )
    heads = ["Mode", "Period, s", "Mass, %", "Sum, %", "Design spectrum, g", "Base shear, kN"]
    work.table(Table("The chief modes", heads, [*zip(*cells, strict=True)][: max(count, 4)]))
    work.value("V_modal", "Base shear of all the modes, by CQC", modal.V_unscaled, "kN", STATICS)
    work.value("k_modal", "The code's factor on the modal actions", modal.scale, "", source)
    columns: dict[str, list[Cell]] = {}
    for name, static, by_modes, unit in (
        ("Shear", sway.load.shears, modal.shears, KN),
        ("Walls", sway.shares.wall_shears, modal.shares.wall_shears, KN),
        ("Frames", sway.shares.frame_shears, modal.shares.frame_shears, KN),
        ("Walls' moment", sway.shares.wall_moments, modal.shares.wall_moments, KNM),
    ):
        columns |= {f"{name}: static": whole(static, unit), f"{name}: modal": whole(by_modes, unit)}
    note = "Modal peaks are scaled. They have no sign and do not occur together, so do not add up."
    work.table(upward("Static and modal actions, kN and kN·m", "Storey", columns, note))


def record_design_actions(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    """How the actions for design differ from those of the static load without twist."""
    if building.accidental or not sway.plan.is_balanced:
        work.note("The floors twist. Every frame, and every like wall, is designed as the worst.")
        for name, meaning, part in (
            ("k_twist_frames", "frame's base shear", "column_shears"),
            ("k_twist_walls", "wall's base moment", "wall_moments"),
        ):
            worst, plain = (getattr(each, part) for each in (sway.twisted, sway.code))
            at = np.s_[0] if part == "column_shears" else np.s_[:, 0, 0]
            meaning = f"The worst {meaning} for design, over the static one without twist"
            work.value(name, meaning, (worst[at] / plain[at]).max(), "", STATICS)
    if building.loading and building.analysis == "both":
        work.note("Each member is designed for the greater of its static and its modal action.")
    if building.loading and building.loading.least_frame_share:
        work.step(dual_system_factor, sway.load.shears[0], abs(sway.shares.frame_shears[0]))
    if sway.k_PD > 1:
        work.note("From Step 2 on, the code's actions include the factor k_PD for P–Δ.")


def check_drift(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    _eccentricity(work, building, sway)
    worst = int(sway.drifts.argmax())
    meaning = f"Greatest storey drift under the code load, in storey {worst + 1}"
    theta_e = work.value("theta_e", meaning, sway.drifts[worst], "%", STATICS)
    shears, T_1 = sway.load.shears, float(sway.modes.periods[0])
    if site := building.loading:
        site.check_sway(work, Elastic(T_1, sway.drifts, sway.weights, shears, sway.centre_drifts))
        return
    work.assume(
        "The yielding building moves as far as an elastic one would, `ductility` times as far as "
        "under the code load. Take that factor and `drift_limit` from the loading code."
    )
    rule, mu = rules.design_drift, building.ductility
    theta_u, limit = work.step(rule, mu, theta_e), building.drift_limit / 100
    work.check("Storey drift", "theta_u ≤ `drift_limit`", theta_u, limit, "%", rule.source)
    if mu * building.C_d < _LEAST_ELASTIC:
        work.warn(
            "earthquake-small",
            f"`C_d` times `ductility` is {mu * building.C_d:.2g}, so the drift is that of a very "
            "small earthquake. Choose a `code` to take both from the site.",
        )
    stability, source = (
        stability_of(mu * sway.centre_drifts, sway.weights, shears),
        NZS_1170_5("§6.5.1"),
    )
    storey = stability.argmax() + 1
    meaning = f"Stability coefficient: P–Δ moment over storey moment, in storey {storey}"
    theta_s = work.value("theta_s", meaning, stability.max(), "", source)
    condition = f"theta_s ≤ {MOST_STABILITY:g}"
    work.check("Stability in sway", condition, theta_s, MOST_STABILITY, "", source)


def _eccentricity(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    if building.accidental or not sway.plan.is_balanced:
        work.assume(
            "The centre of mass is at the middle of the plan. Only these frames and walls resist "
            "the twist: frames along the building would lessen it."
        )
    if building.accidental:
        meaning = "Accidental eccentricity of the load, to either side"
        site = building.loading if building.eccentricity is None else None
        work.value("e_a", meaning, building.accidental, "m", site.reference() if site else GIVEN)
    if building.eccentricity is not None and building.eccentricity < building.code_eccentricity:
        work.warn(
            "eccentricity-below-code",
            f"`eccentricity` is {building.eccentricity:g}%, below the code's "
            f"{building.code_eccentricity:g}%.",
        )
    if not sway.plan.is_balanced:
        work.warn(
            "walls-off-centre",
            "The plan is not balanced, so the floors twist. The drift allows for that, but the "
            "periods, the shares of the load and any time history do not.",
        )


def hand_on(work: Working[Any], building: HybridBuilding) -> None:
    """The building as a schedule of one row, which each of the three topics reads."""
    meaning = "This building, as a schedule for any hybrid notebook"
    work.attach("building.csv", meaning, as_schedule(building, HybridBuilding))


def as_schedule(building: HybridBuilding, kind: type[HybridBuilding]) -> str:
    """Those inputs of a kind that differ from the worked example's."""
    values = (
        (name, getattr(building, name), usual) for name, usual in kind.worked_example().items()
    )
    changed = {name: as_text(value) for name, value, usual in values if value != usual}
    return as_csv([["case", *changed], ["building", *changed.values()]])


def as_csv(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()
