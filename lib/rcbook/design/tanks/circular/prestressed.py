"""A prestressed wall: what its prestress gives, what the combinations need, and the limits."""

from typing import NamedTuple

import numpy as np

from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.dz3106_1984.combinations import (
    COMBINATIONS,
    LOADS,
    Actions,
    Array,
    by_case,
    worst,
)
from rcbook.codes.dz3106_1984.provisions import LIMITS, RESIDUAL_COMPRESSION
from rcbook.core.entries import Cell, Table
from rcbook.design.tanks.circular.loads import (
    ANALOGY,
    DIRECTIONS,
    HOOP,
    VERTICAL,
    Work,
    at_tenths,
    stresses_under,
    upright,
)
from rcbook.mechanics.shells import FrameAnalogy
from rcbook.references import PRIESTLEY_TANKS_1986

_NEEDED = PRIESTLEY_TANKS_1986("Load combinations, rearranged")


class Prestress(NamedTuple):
    """Surface stresses, after losses."""

    as_stressed: Array
    """From the hoops, with the base as it was when they were stressed."""
    after_creep: Array
    vertical: Array

    @property
    def least(self) -> Array:
        """The compression from the hoops that can be relied on."""
        return -np.maximum(self.as_stressed, self.after_creep)


def apply(work: Work, frame: FrameAnalogy) -> Prestress:
    tank = work.inputs
    work.part("prestress", "Prestress and its redistribution")
    work.assume(
        "Hoop prestress varies linearly up the wall. Vertical tendons are central and run its "
        "full height."
    )
    pressure = -frame.linear(tank.f_p_base, tank.f_p_top, tank.h_w) * frame.t / tank.radius
    first = last = stresses_under(frame, pressure)
    if tank.base != "sliding" and tank.joined_later:
        beta_i = work.step(provisions.sliding_share, tank.Delta_phi)
        source = provisions.sliding_share.source
        work.value("beta_f", "Share that acts as if it were held", 1 - beta_i, "", source)
        first = stresses_under(FrameAnalogy(frame.wall, "sliding"), pressure)
        last = beta_i * first + (1 - beta_i) * last
    left = 0.0 - last[HOOP, :, 0].mean()
    work.value("f_p_left", "Hoop compression at the base in the end", left, "MPa", ANALOGY)
    meaning = "Greatest vertical bending stress from the hoops in the end"
    work.value("f_bending_prestress", meaning, last[VERTICAL].max(), "MPa", ANALOGY)
    return Prestress(first, last, upright(-tank.f_p_vertical * tank.t / frame.t))


def check(work: Work, frame: FrameAnalogy, actions: Actions, prestress: Prestress) -> Array:
    """Check the limits. Gives the compression that each combination needs at each surface."""
    tank = work.inputs
    work.assume(
        "Prestress is taken before losses, after them, and after redistribution, whichever is "
        "worst at each point."
    )
    first, last = (each + prestress.vertical for each in prestress[:2])
    states = np.array([first / (1 - tank.losses), first, last])
    cases = [each.cases(actions) for each in COMBINATIONS]
    pull = np.array([each.max(axis=0) for each in cases])
    highest = pull + states.max(axis=0)
    lowest = np.array([each.min(axis=0) for each in cases]) + states.min(axis=0)
    ends = np.stack([highest.max(axis=(2, 3)), lowest.min(axis=(2, 3))], axis=2).round(2) + 0.0
    title = "The range of surface stress with prestress, MPa; tension is positive"
    columns = ["Hoop, from", "to", "Vertical, from", "to"]
    work.table(by_case(title, columns, ends.reshape(len(ends), -1), "MPa"))

    meaning = "Compression that must remain under Group A"
    f_res = work.value("f_res", meaning, RESIDUAL_COMPRESSION, "MPa", LIMITS)
    f_t_B = work.step(provisions.passing_tension, tank.f_c)
    allowed = {
        "A": work.step(provisions.lasting_compression, tank.f_c),
        "B": work.step(provisions.passing_compression, tank.f_c),
    }

    def limit(name: str, group: str, condition: str, demand: float, capacity: float) -> None:
        label = f"{name.replace('residual', 'compression left')}, {LOADS[group]}"
        work.check(
            f"{name}, Group {group}", condition, demand, capacity, "MPa", LIMITS, label=label
        )

    for direction, title in enumerate(DIRECTIONS):
        f, case = worst(highest[:, direction], "A")
        limit(f"{title} residual", "A", f"f_res ≤ least compression, in {case}", f_res, 0.0 - f)
        f, case = worst(highest[:, direction], "B")
        limit(f"{title} tension", "B", f"tension ≤ f_t_B, in {case}", max(f, 0), f_t_B)
        for group, most in allowed.items():
            f, case = worst(-lowest[:, direction], group)
            limit(f"{title} compression", group, f"compression ≤ f_c_{group}, in {case}", f, most)
    margins = [f_res if each.group == "A" else -f_t_B for each in COMBINATIONS]
    needed: Array = pull + np.reshape(margins, (-1, 1, 1, 1))
    work.part("needed", "The prestress needed")
    _hoops_needed(work, frame, needed[:, HOOP], actions.F[HOOP], prestress)
    _vertical_needed(work, frame, needed[:, VERTICAL], prestress)
    work.table(_governing(frame, needed))
    return needed


def _case(needed: Array) -> str:
    """The combination that needs the most, of values with a row for each."""
    return COMBINATIONS[int(np.unravel_index(needed.argmax(), needed.shape)[0])].name


def _hoops_needed(
    work: Work, frame: FrameAnalogy, needed: Array, fluid: Array, prestress: Prestress
) -> None:
    faces = needed.max(axis=0)
    meaning = f"Greatest hoop compression needed, set by {_case(needed)}"
    work.value("f_p_hoop_needed", meaning, faces.max(), "MPa", _NEEDED)
    for name, meaning, stress in (
        ("P_hoop_needed", "Hoop force needed over the whole height", faces),
        ("P_hoop_fluid", "Hoop force for the liquid alone, with f_res", fluid + work["f_res"]),
    ):
        force = np.maximum(stress.max(axis=0), 0) * frame.t
        total = (force[1:] + force[:-1]) / 2 @ np.diff(frame.x)
        work.value(name, meaning, total, "MN", _NEEDED)
    given = prestress.least[HOOP]
    if (faces[given <= 0] > 0).any():
        work.note(
            "No multiple of this hoop prestress is enough: part of the wall gets no compression "
            "from it. A base that is held while the hoops are stressed gets none."
        )
        return
    factors = np.divide(needed, given, out=np.zeros_like(needed), where=given > 0)
    meaning = f"Least factor on `f_p_base` and `f_p_top` together, set by {_case(factors)}"
    work.value("k_p", meaning, factors.max(), "", _NEEDED)


def _vertical_needed(work: Work, frame: FrameAnalogy, needed: Array, prestress: Prestress) -> None:
    tank = work.inputs
    first, last = prestress.as_stressed[VERTICAL], prestress.after_creep[VERTICAL]
    # Before losses the hoops bend the wall more, and the vertical tendons press harder.
    states = [needed * (1 - tank.losses) + first, needed + first, needed + last]
    for name, words, stress in (
        ("f_p_vertical_loads", "for the loads alone", needed),
        ("f_p_vertical_needed", "with the hoops’ bending", np.maximum.reduce(states)),
    ):
        at_base = stress * frame.t / tank.t
        meaning = f"Vertical prestress needed {words}, set by {_case(at_base)}"
        work.value(name, meaning, max(at_base.max(), 0), "MPa", _NEEDED)


def _governing(frame: FrameAnalogy, needed: Array) -> Table:
    surfaces = np.array([needed[:, HOOP, 0], needed[:, HOOP, 1], needed[:, VERTICAL].max(axis=1)])
    rows: list[list[Cell]] = []
    for share, *values in at_tenths(frame.x, surfaces):
        rows.append([share])
        for each in np.reshape(values, (3, -1)):
            rows[-1] += [float(each.max()), _case(each)]
    return Table(
        "The compression that the loads need, MPa, and the case that sets it",
        ["x/h_w", "Hoop, inside", "Case", "Hoop, outside", "Case", "Vertical", "Case"],
        rows,
        "Peaks may lie between these heights. The checks use every node.",
        ["", *["MPa", ""] * 3],
    )
