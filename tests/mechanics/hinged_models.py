"""Hinged wall-frames for the tests and for the comparison with OpenSeesPy, in N and mm."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mechanics.frame_models import building
from rcbook.mechanics.dynamics import GRAVITY, Hinge, HingedFrame, Record, read_record, shake
from rcbook.mechanics.frames import analyse

DAMPING = 0.05


class Case(NamedTuple):
    model: HingedFrame
    record: Record
    beam_loads: dict
    wall: int
    """The member at the foot of the wall."""
    node_loads: dict | None = None


def wall_frame(record, storeys=12, bays=2, rigid=False, w=0.0, base=None, wall_strength=14e9):
    """A frame beside a wall, with a hinge at each end of every member."""
    lines = [(600, 600)] * (bays + 1) + [(300, 5000)]
    frame = building(storeys, lines, [7000] * bays + [None], bases={bays + 1: base or {}})
    members = [m._replace(EI=m.EI / 2, GA=np.inf) for m in frame.members]
    if not rigid:
        members = [m._replace(rigid=(0, 0)) for m in members]
    frame = replace(frame, members=members)
    hinges, beams, walls = [], [], []
    for index, member in enumerate(members):
        (x, y), (_, top) = frame.nodes[member.start], frame.nodes[member.end]
        if y == top:
            beams.append(index)
            strengths = 160e6, 260e6
        elif x > 7000 * bays:
            walls.append(index)
            strengths = (wall_strength * (1 - 0.75 * y / (3500 * storeys)),) * 2
        else:
            strengths = 330e6, 330e6
        hardening = 0.02 * member.EI / (2500 if index in walls else 350)
        hinges += [Hinge(index, end, *strengths, hardening) for end in (0, 1)]
    analysis, masses = analyse(frame), np.full(storeys, 75.0 * bays)
    loads = dict.fromkeys(beams, w) if w else {}
    gravity = analysis.respond(member_loads=loads)
    model = HingedFrame(analysis, masses, hinges, gravity, masses * GRAVITY)
    return Case(model, record, loads, walls[0])


def peer_cases():
    el_centro = read_record("el_centro").until(10).divided(2)
    pacoima = read_record("pacoima_dam").until(10)
    return {
        "12 storeys, El Centro": wall_frame(el_centro.scaled(1.5)),
        "12 storeys, Pacoima Dam": wall_frame(pacoima),
        "6 storeys, rigid joints, beams yielding under gravity, wall on a spring": wall_frame(
            el_centro.scaled(1.5), 6, rigid=True, w=95.0, base={"rotation": 5e12}, wall_strength=7e9
        ),
    }


def our_figures(case):
    history = shake(case.model, case.record, DAMPING, watched=[case.wall])
    assert history.stop is None
    return {
        "periods": history.periods[:3].tolist(),
        "roof": np.abs(history.sways[:, -1]).max(),
        "drift": history.drifts.max(),
        "wall_shear": np.abs(history.watched[0, 1]).max(),
        "wall_moment": np.abs(history.watched[0, 2]).max(),
        "hinge_rotation": history.rotations.max(),
    }, history
