"""Shear across the face between shell and core, which no steel crosses."""

from rcbook.codes.nzs3101_1982.beams import prestressed as prestress
from rcbook.codes.nzs3101_1982.beams.prestressed import LEAST_ROUGHNESS
from rcbook.core.equation import equation
from rcbook.core.maths import Real, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.design.precast_u_beams.composite_beam.flexure import Work, gravity_alone
from rcbook.members.concrete import concrete_modulus
from rcbook.members.u_beam.section import Shell, USection
from rcbook.references import PARK_PRECAST_1986

_RULES = PARK_PRECAST_1986("§1.2.4")
PERMITTED = 0.55


@equation("b_v", "mm", _RULES)
def interface_width(b_void: Real, h_side: Real) -> Real:
    """Width of the interface: its bottom and both sides."""
    return b_void + 2 * h_side


@equation("v_h", "MPa", _RULES)
def horizontal_stress(V_end: Real, b_v: Real, d_comp: Real) -> Real:
    """Horizontal shear stress."""
    return V_end / (b_v * d_comp)


@equation("v_v", "MPa", ASSUMPTION)
def vertical_stress(w_hung: Real, n_webs: Real, h_side: Real) -> Real:
    """Vertical shear stress, on the webs that carry the floor."""
    return w_hung / (n_webs * h_side)


@equation("v_v_lost", "MPa", ASSUMPTION)
def unseated_stress(
    v_v: Real, R_seat: Real, w_hung: Real, l_debond: Real, n_webs: Real, h_side: Real, l_r: Real
) -> Real:
    """Vertical shear stress near an end, once the seating is lost."""
    return v_v + (R_seat + w_hung * l_debond) / (n_webs * h_side * l_r)


@equation("v_int", "MPa", ASSUMPTION)
def combined_stress(v_h: Real, v_v: Real) -> Real:
    """Resultant of the horizontal and vertical stresses."""
    return sqrt(v_h**2 + v_v**2)


@equation("v_sum", "MPa", ASSUMPTION)
def plain_sum(v_h: Real, v_v: Real) -> Real:
    """Plain sum of the two stresses, for comparison."""
    return v_h + v_v


@equation("f_tip", "MPa", STATICS)
def overhang_stress(w_hung: Real, l_debond: Real, Z_top: Real) -> Real:
    """Tension in the debonded end as it overhangs, before any prestress."""
    return w_hung * l_debond**2 / (2 * Z_top)


def interface(work: Work, section: USection) -> None:
    beam, shell, core = work.inputs, section.shell, section.core
    work.part("interface", "Shear between shell and core")
    condition = f"{LEAST_ROUGHNESS:g} mm ≤ `roughness`"
    work.rule("Interface roughness", condition, beam.roughness >= LEAST_ROUGHNESS, _RULES)
    h_side = work.value("h_side", "Inner face of one web", shell.side, "mm", GEOMETRY)
    work.step(interface_width, shell.floor, h_side)
    pulled = [(count * shell.A_p, beam.h_b - y) for count, y in shell.rows if shell.in_flange(y)]
    pulled.append((core.bottom.area, core.d_sag))
    d_sag = sum(area * depth for area, depth in pulled) / sum(area for area, _ in pulled)
    meaning = "Lesser effective depth of the composite section"
    work.value("d_comp", meaning, min(d_sag, core.d_hog + shell.t_flange), "mm", GEOMETRY)
    work.steps(horizontal_stress)

    work.assume(
        "The source names the vertical loads but gives no formula, and does not say how the two "
        "stresses are summed. They act at right angles, so their resultant is checked. Their "
        "plain sum, the stricter reading, is shown beside it. Friction is ignored, and nothing "
        "hangs from the bottom face."
    )
    dead = work["w_shell"] + beam.w_floor + beam.w_dead
    w_hung = float(gravity_alone(dead, beam.w_live))
    work.value("w_hung", "Factored load that hangs from the core", w_hung, "kN/m", STATICS)
    n_webs = 1 if beam.shape == "L" else 2
    v_v = work.step(vertical_stress, w_hung, n_webs, h_side)
    work.steps(combined_stress)
    _check(work, "Interface shear", "v_int")
    work.steps(plain_sum)

    work.assume(
        "If the column's cover spalls, the load on the seating and on any debonded length passes "
        "to the core within one beam depth of where the bond starts."
    )
    reach = min(beam.h_b, beam.l_n / 2 - beam.l_debond)
    l_r = work.value("l_r", "Length that picks up that load", reach, "mm", ASSUMPTION)
    work.step(unseated_stress, v_v, work["R_seat"], w_hung, beam.l_debond, n_webs, h_side, l_r)
    work.steps(combined_stress.named("v_int_lost", v_v="v_v_lost"))
    _check(work, "Interface, seating lost", "v_int_lost")
    work.steps(plain_sum.named("v_sum_lost", v_v="v_v_lost"))
    if work["v_sum_lost"] > PERMITTED:
        work.warn(
            "interface-plain-sum",
            "The two interface stresses are checked by their resultant. Simply added, which is "
            f"the stricter reading of the source, they would exceed {PERMITTED:g} MPa.",
        )
    if beam.l_debond:
        _overhang(work, shell, w_hung, n_webs)


def _check(work: Work, title: str, name: str) -> None:
    work.check(title, f"{name} ≤ {PERMITTED:g} MPa", work[name], PERMITTED, "MPa", _RULES)


def _overhang(work: Work, shell: Shell, w_hung: float, n_webs: int) -> None:
    t = prestress.transformed(shell.model(1), float(concrete_modulus(shell.f_c)))
    modulus = n_webs / 2 * t.I_x / (shell.h - t.y)
    Z_top = work.value("Z_top", "Section modulus at the loaded webs' top", modulus, "mm³", GEOMETRY)
    f_tip = work.step(overhang_stress, w_hung, work.inputs.l_debond, Z_top)
    # Prestress may add to that tension, but its relief is not relied on so near the end.
    added = max(-t.stress(shell.h), 0)
    condition, most = "f_tip + any tension from prestress ≤ f_t_max", work["f_t_max"]
    work.check("Debonded end, seating lost", condition, f_tip + added, most, "MPa", ASSUMPTION)
