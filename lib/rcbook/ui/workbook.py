"""The Workbook, through which a notebook shows its topic, and adds to it."""

import inspect
import re
import textwrap
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeVar

from rcbook import catalogue
from rcbook.authoring import exhibits
from rcbook.authoring.extension import Extension, Writer, find_provision, starting_from
from rcbook.authoring.loading import BOOKS
from rcbook.authoring.parameters import Parameters
from rcbook.core.equation import Equation
from rcbook.core.errors import Refusal, did_you_mean, quoted
from rcbook.core.fields import Field
from rcbook.core.mistakes import mistake_here
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.figures.exhibit import CLOSING, OVERVIEW, WORKING
from rcbook.ui.faces import Face, Static
from rcbook.ui.host import Host, current_host

if TYPE_CHECKING:
    from rcbook.explore import Map, Sweep

FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])

_BEGINS_A_PART = re.compile(r"""\.part\(\s*["'](\w+)["']\s*,""")
_SHOWS = re.compile(r"book\.show\(([^)]*)\)")


class Workbook:
    """One topic in a notebook: one of ours by its name, or a `Topic` of the notebook's own.

    `namespace` is the notebook's `globals()`, with its parameters. With a person at it, the form
    is live and all that is shown follows it. Under papermill the outputs are static, and bad
    input stops the run. What any cell adds joins the verdict, wherever that was shown.
    """

    def __init__(self, notebook: str | Topic[Any, Any], namespace: Mapping[str, Any]) -> None:
        host = current_host()
        base = notebook if isinstance(notebook, Topic) else catalogue.load_topic(notebook)
        self._shown_in_lesson = set() if isinstance(notebook, Topic) else _keys_shown(notebook)
        self._cells: list[str] = namespace.get("In", [])
        self._extension = Extension(base)
        self._parameters = Parameters(namespace, base.inputs, papermill=host is Host.BATCH)
        topic, values = self._extension.topic(), self._values()
        self._face: Face
        if host is Host.IMPORT:
            self._face = Face(topic, values)
        elif host is Host.BATCH:
            self._face = Static(topic, values)
        else:
            from rcbook.ui.attended import Attended

            self._face = Attended(topic, values, dashboard=host is Host.DASHBOARD)

    @property
    def sheet(self) -> Sheet[Any, Any]:
        """The sheet for the inputs as they now stand."""
        if (sheet := self._face.sheet) is None:
            raise Refusal("there is no sheet: put the form's inputs right, or press its Run button")
        return sheet

    @property
    def topic(self) -> Topic[Any, Any]:
        """With all that the notebook has added, and starting from its parameters cell."""
        return starting_from(self._extension.topic(), self._values())

    def form(self) -> None:
        """Show the inputs and the verdict."""
        if (books := BOOKS.get()) is not None and self not in books:
            books.append(self)
        self._face.form()

    def overview(self) -> None:
        """Show the drawing, every check and the warnings."""
        self.show(OVERVIEW)

    def show(self, *keys: str) -> None:
        """Show parts of the sheet, with their figures, or other exhibits of the topic."""
        self._require_known(keys)
        self._face.show(keys)

    def plot(self, study: "Sweep | Map", result: str | None = None) -> None:
        """Draw a sweep or a map from `rcbook.explore`, or one result along a sweep."""
        from rcbook.ui.explore_blocks import study_block

        self._face.block(study_block(study, result))

    def closing(self) -> None:
        """Show what the method does not check, and its sources."""
        self.show(CLOSING)

    def input(self, name: str, kind: Field, default: object) -> None:
        """Add an input to the form, the schedules and the report."""
        self._extension.add_input(name, kind, default)
        self._recalculate()

    def part(self, title: str) -> Callable[[Writer], Writer]:
        """Add a function of the `Working` as a last part. Its checks join the verdict."""
        _require_words(title, '@book.part("Its title")')

        def add(write: Writer) -> Writer:
            key = self._free_key(write, self._extension.exhibits)
            self._extension.parts[key] = title, write
            self._recalculate()
            self._face.show((key,))
            return write

        return add

    def figure(self, caption: str, after: str = WORKING) -> Callable[[FunctionT], FunctionT]:
        """Add a function from the sheet to a plotly figure or a table, which enters the report.

        It is shown here, unless it comes `after` a part or "overview". With `after=""` it stays
        out of the report.
        """
        _require_words(caption, '@book.figure("Its caption")')
        self._require_known([after] if after not in ("", WORKING) else [])

        def add(make: FunctionT) -> FunctionT:
            key = self._free_key(make, self._extension.parts)
            self._extension.exhibits[key] = (exhibits.of_figure(key, make, caption, after),)
            here = after in ("", WORKING)
            self._face.redraw(self._extension.topic(), key if here else after, bool(after))
            if here:
                self._face.show((key,))
            return make

        return add

    def in_the_open(self, calculate: FunctionT) -> FunctionT:
        """Show a lesson's short calculation, which follows the form but not into the report.

        It takes the sheet, and returns a figure and `beside(...)`. Its docstring is the caption.
        """
        key = self._free_key(calculate, self._extension.parts)
        self._extension.exhibits[key] = exhibits.of_lesson(key, calculate)
        self._face.redraw(self._extension.topic(), key, reported=False)
        self._face.code(_source_of(calculate), lesson=True)
        self._face.show((key,))
        return calculate

    def source(self, provision: str | Equation[Any]) -> None:
        """Show the code of the equation that gives a result, such as "v_jh_max"."""
        found = find_provision(self._extension.base, provision)
        heading = f"# {found.name}, from {found.source}. Its numbers are in N and mm.\n"
        self._face.code(heading + _source_of(found.function), lesson=False)

    def replace(
        self, provision: str | Equation[Any], source: str = ""
    ) -> Callable[[FunctionT], FunctionT]:
        """Use a function in place of a provision, in this notebook alone. The verdict says so."""
        found = find_provision(self._extension.base, provision)

        def add(function: FunctionT) -> FunctionT:
            plain = function.function if isinstance(function, Equation) else function
            self._extension.replace(found, plain, source)
            self._recalculate()
            return function

        return add

    def _values(self) -> dict[str, Any]:
        return self._parameters.changes(self._extension.model, self._extension.inputs)

    def _recalculate(self) -> None:
        self._face.recalculate(self._extension.topic(), self._values())

    def _free_key(self, function: Callable[..., object], taken: Iterable[str]) -> str:
        key = function.__name__
        if key in {WORKING, *self._topic_keys(), *taken}:
            raise mistake_here(f"the topic already shows something as {key}: rename the function")
        return key

    def _topic_keys(self) -> set[str]:
        """Which parts a sheet has depends on its inputs, so they are read from the code."""
        keys = {OVERVIEW, CLOSING, *(each.key for each in self._extension.base.exhibits)}
        return keys.union(self._shown_in_lesson, _BEGINS_A_PART.findall("\n".join(self._cells)))

    def _require_known(self, keys: Iterable[str]) -> None:
        known = {*self._topic_keys(), *self._extension.parts, *self._extension.exhibits}
        if not known.issuperset(keys):
            with suppress(Refusal):
                known.update(part.key for part in self.sheet.parts)
            topic = self._extension.base
            for values in ({}, *(preset.values for preset in topic.presets)):
                if not known.issuperset(keys):
                    known.update(part.key for part in topic.run(values).parts)
        for key in keys:
            if key not in known:
                hint = did_you_mean(str(key), known) or f" (it has {', '.join(sorted(known))})"
                raise mistake_here(f"this topic has nothing to show as {quoted(key)}{hint}")


def _keys_shown(notebook: str) -> set[str]:
    code = "\n".join(catalogue.code_of(catalogue.notebook_path(notebook)))
    return set(re.findall(r"\w+", " ".join(_SHOWS.findall(code))))


def _require_words(text: object, example: str) -> None:
    if not isinstance(text, str) or not text.strip():
        raise mistake_here(f"this needs some words in brackets, as in {example}")


def _source_of(function: Callable[..., object]) -> str:
    """From its `def` on, without decorators."""
    source = textwrap.dedent(inspect.getsource(function))
    return source[max(source.find("\ndef ") + 1, 0) :] if source.startswith("@") else source
