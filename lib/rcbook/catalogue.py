"""Finds topics: ours by name, such as `joints/seismic`, and a user's by the path of her notebook.

One of ours is the package of that name under `rcbook.design`, or else is written in its notebook.
"""

from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from pkgutil import iter_modules
from typing import Any, NamedTuple

from rcbook.authoring.loading import read_cells, run_cells
from rcbook.authoring.parameters import refuse_slips
from rcbook.core.candidates import Candidates
from rcbook.core.errors import Refusal, did_you_mean, quoted
from rcbook.core.folders import NOTEBOOKS
from rcbook.core.inputs import Inputs
from rcbook.core.mistakes import NotebookError
from rcbook.core.topic import Topic
from rcbook.figures.exhibit import Exhibit

YOURS = "yours"
"""The first part of the name under which a user's notebook is served."""

_served: tuple[Path, ...] | None = None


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
        ("response_spectrum",),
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


def notebook_path(notebook: str) -> Path:
    """Of one of ours by its name, or of any notebook by a path that ends in .ipynb."""
    if notebook in (known := names()):
        return NOTEBOOKS / f"{notebook}.ipynb"
    if _served is not None:
        if path := yours().get(notebook):
            return path
    elif is_path(notebook):
        if not Path(notebook).is_file():
            raise Refusal(f"there is no notebook file {notebook}")
        return Path(notebook).resolve()
    elif Path(f"{notebook}.ipynb").is_file():
        raise Refusal(f"to use your own notebook, give its ending too: {notebook}.ipynb")
    hint = did_you_mean(notebook, known) or " (rcbook list names them)"
    raise Refusal(f"there is no notebook {quoted(notebook)}{hint}")


def is_path(notebook: str) -> bool:
    return notebook.lower().endswith(".ipynb")


def load_topic(notebook: str) -> Topic[Any, Any]:
    """With its figures. A user's notebook is run for it, and its parameters cell counts."""
    path = notebook_path(notebook)
    if notebook in names() and (topic := _in_the_library(notebook)):
        return topic
    return _in_a_notebook(path, code_of(path))


def code_of(path: Path) -> tuple[str, ...]:
    """What a notebook does, whatever its outputs and its prose."""
    return tuple(f"{c.tags}\n{c.source}" for c in read_cells(path) if c.kind == "code")


def namesake(notebook: str) -> Path | None:
    """A file in the working folder that one of our names also matches, if its code differs."""
    theirs = Path(f"{notebook}.ipynb")
    if notebook not in names() or not theirs.is_file():
        return None
    with suppress(Refusal):
        if code_of(theirs) == code_of(notebook_path(notebook)):
            return None
    return theirs


def serve_only(folder: Path | None) -> None:
    """From now on take no path, as a server's names come from its visitors."""
    global _served
    _served = (folder.resolve(),) if folder else ()


def yours() -> dict[str, Path]:
    """The notebooks in the folder that is served, by the names that they are served under."""
    return {
        f"{YOURS}/{path.relative_to(folder).with_suffix('').as_posix()}": path
        for folder in _served or ()
        for path in sorted(folder.rglob("*.ipynb"))
        if not any(part.startswith(".") for part in path.relative_to(folder).parts)
        and _is_a_workbook(path)
    }


def _is_a_workbook(path: Path) -> bool:
    """A report's copy of a notebook is none: it holds one case."""
    with suppress(Refusal):
        code = code_of(path)
        return any("Workbook(" in c for c in code) and "injected-parameters" not in "".join(code)
    return False


@cache
def _in_the_library(name: str) -> Topic[Any, Any] | None:
    package = f"rcbook.design.{name.replace('/', '.')}"
    if not find_spec(package):
        return None
    face = import_module(package)
    topic: Topic[Any, Any] = face.TOPIC
    files = {
        each.name: vars(import_module(f"{package}.{each.name}"))
        for each in iter_modules(face.__path__)
    }
    declared = [it for names in files.values() for it in names.values() if isinstance(it, Exhibit)]
    listed = [it for names in files.values() for it in names.get("EXHIBITS", ())]
    onward = (files["hand_overs"]["hand_overs"],) if "hand_overs" in files else ()
    return replace(
        topic,
        opens_in=topic.opens_in + onward,
        exhibits=tuple(dict.fromkeys([*listed, *declared])),
        candidates=files["candidates"]["candidates"] if "candidates" in files else topic.candidates,
    )


@lru_cache(maxsize=64)
def _in_a_notebook(path: Path, _code: tuple[str, ...]) -> Topic[Any, Any]:
    module, books = run_cells(path)
    if len(books) != 1:
        raise NotebookError(
            f"{path.name} must make one Workbook and call its form(), but it has {len(books)}"
        )
    topic: Topic[Any, Any] = books[0].topic
    refuse_slips(read_cells(path), vars(module), topic.inputs)
    return topic


def load_candidates(topic: Topic[Any, Any], inputs: Inputs) -> Candidates:
    if not topic.candidates:
        raise Refusal(f"{topic.method.title} has no candidate details to suggest from")
    found: Candidates = topic.candidates(inputs)
    return found


def load_exhibits(notebook: str) -> tuple[Exhibit, ...]:
    return load_topic(notebook).exhibits
