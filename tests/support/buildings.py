"""The irregular building of examples/, and its figures that OpenSeesPy also gives, in N and mm."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from mechanics.hinged_models import Case
from rcbook.codes.nzs3101_1982.hybrid.building import IRREGULAR

EXAMPLES = Path(__file__).parents[2] / "examples"
PEER_FIGURES = Path(__file__).parents[1] / "design" / "hybrid_frames" / "opensees_building.json"
PASTED = IRREGULAR | {"storey_table": (EXAMPLES / "wellington_storeys.tsv").read_text("utf-8")}
SHAKEN = PASTED | {"record": "pacoima_dam", "duration": 10}


def magnitudes(actions):
    names = "beam_faces", "column_faces", "column_shears", "column_loads"
    return {n: np.abs(getattr(actions, n)) for n in (*names, "wall_moments", "wall_shears")}


def elastic_figures(sway):
    return {
        "periods": {"all": sway.modes.periods},
        "static": magnitudes(sway.code) | {"drifts": sway.centre_drifts},
        "twisted": magnitudes(sway.twisted) | {"drifts": sway.drifts},
        "modal": magnitudes(sway.modal.actions) | {"drifts": sway.modal.drifts},
    }


def history_case(run):
    """The peer's hinges cannot follow their axial load, so here ours do not either."""
    built = run.built
    hinges = [hinge._replace(interaction=None) for hinge in built.hinged.hinges]
    on_nodes, on_beams = built.gravity
    record, wall = built.inputs.applied(run.record), int(built.model.walls[0, 0])
    return Case(replace(built.hinged, hinges=hinges), record, on_beams, wall, on_nodes)
