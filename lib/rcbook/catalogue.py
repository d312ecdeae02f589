"""Finds topics by name: notebook `joints/seismic` runs `rcbook.design.joints.seismic.TOPIC`."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from rcbook.core.candidates import Candidates
from rcbook.core.errors import Refusal, did_you_mean, quoted
from rcbook.core.folders import NOTEBOOKS
from rcbook.core.inputs import Inputs
from rcbook.core.topic import Topic
from rcbook.figures.exhibit import Exhibit


class Chapter(NamedTuple):
    title: str
    summary: str
    first: tuple[str, ...] = ()
    """The topics to read first, in order. Any others follow alphabetically."""


# In the order of the 1986 seminar.
CHAPTERS = {
    "dynamics": Chapter(
        "Earthquake response",
        "What a recorded earthquake asks of a structure, and how ductility stands in for strength.",
    ),
    "beams": Chapter(
        "Beams",
        "A ductile frame yields in its beams. Their hinges must turn back and forth without "
        "buckling their bars or sliding in shear.",
    ),
    "columns": Chapter(
        "Columns",
        "Columns are made stronger than the beams can load them, and are confined in case they "
        "yield all the same.",
        ("interaction", "confinement", "moment_curvature", "capacity_design"),
    ),
    "joints": Chapter(
        "Beam-column joints",
        "Where beams and columns meet, shear is several times that in either. The joint must "
        "outlast the hinges beside it.",
        ("seismic", "elastic", "corley_hanson", "strut_and_tie", "anchorage", "compare_codes"),
    ),
    "walls": Chapter(
        "Structural walls",
        "A wall yields in flexure at its base. Shear, sliding and buckling must not come first.",
        ("section", "cantilever", "coupled", "layout"),
    ),
    "hybrid_frames": Chapter(
        "Hybrid wall-frames",
        "Walls and frames deflect differently. Joined by the floors, each helps the other.",
        ("load_sharing", "capacity_design", "time_history"),
    ),
    "prestressed": Chapter(
        "Prestressed frames",
        "Prestress brings a frame back upright, but it dissipates less energy on the way.",
    ),
    "precast_u_beams": Chapter(
        "Precast U-beams",
        "A pretensioned shell serves as the form, and a core cast inside it makes the frame whole.",
    ),
    "tanks": Chapter(
        "Tanks",
        "A tank must not leak. Heat and shrinkage can stress its wall as much as the liquid does.",
    ),
    "masonry": Chapter(
        "Masonry",
        "Reinforced masonry can be ductile too, within the small strain that it can bear.",
        ("shear_wall", "infilled_frame", "frame"),
    ),
}


def names() -> list[str]:
    """Every notebook, in reading order."""
    found = []
    for folder, chapter in CHAPTERS.items():
        stems = sorted(path.stem for path in (NOTEBOOKS / folder).glob("*.ipynb"))
        ordered = dict.fromkeys([stem for stem in chapter.first if stem in stems] + stems)
        found += [f"{folder}/{stem}" for stem in ordered]
    return found


def notebook_path(name: str) -> Path:
    known = names()
    if name not in known:
        hint = did_you_mean(name, known) or " (rcbook list names them)"
        raise Refusal(f"there is no notebook {quoted(name)}{hint}")
    return NOTEBOOKS / f"{name}.ipynb"


def load_topic(name: str) -> Topic[Any, Any]:
    notebook_path(name)
    topic: Topic[Any, Any] = import_module(package_of(name)).TOPIC
    return topic


def package_of(name: str) -> str:
    return f"rcbook.design.{name.replace('/', '.')}"


def has_candidates(name: str) -> bool:
    """Whether the topic can suggest bars."""
    return find_spec(f"{package_of(name)}.candidates") is not None


def load_candidates(name: str, inputs: Inputs) -> Candidates:
    if not has_candidates(name):
        raise Refusal(f"{name} has no candidate details to suggest from")
    found: Candidates = import_module(f"{package_of(name)}.candidates").candidates(inputs)
    return found


def load_exhibits(name: str) -> tuple[Exhibit, ...]:
    return tuple(import_module(f"{package_of(name)}.figures").EXHIBITS)
