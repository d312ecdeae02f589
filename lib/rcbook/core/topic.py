"""A topic: one pure function from validated inputs to a sheet, with its examples and figures."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Generic, Literal, NamedTuple, TypeAlias

from rcbook.core.entries import Table
from rcbook.core.fields import Value
from rcbook.core.sheet import DetailT, InputsT, Method, Sheet

Progress: TypeAlias = Callable[[float], None]
"""Is told the share of a long calculation that is done, from 0 to 1."""


@dataclass(frozen=True)
class Preset:
    """A published example. Inputs that it does not name keep their defaults."""

    name: str
    values: Mapping[str, Value]
    note: str = ""


@dataclass(frozen=True)
class Exhibit:
    """A figure or a table that is made from a sheet."""

    key: str
    make: Callable[[Any], dict[str, Any] | Table | None]
    """Takes the sheet. Gives None when there is nothing to show for these inputs."""
    caption: str = ""
    after: str = ""
    """The part that it follows, OVERVIEW or WORKING. Without one it is for the lesson alone."""
    gives_answers: bool = False
    """Whether it does so even without its numbers, and must stay off a student's problem."""


class Relief(NamedTuple):
    """A way in which more load, less steel or a wider spacing truly helps a check."""

    inputs: str
    """Names, parted by spaces."""
    check: str
    """A name, in which * stands for any text. Or AT_ITS_LIMIT, if it may pass cleanly there."""
    reason: str


AT_ITS_LIMIT = "at its limit"


class HandOver(NamedTuple):
    """A design, or one member of it, as the inputs of another of our notebooks."""

    notebook: str
    values: Mapping[str, Value]
    member: str = ""
    """Which it is, where several open in that notebook."""
    note: str = ""
    """What the other page says of them, such as which shear was carried."""


OTHER_LOADS = "other_loads"


@dataclass(frozen=True)
class FromAnalysis:
    """How a topic takes a member's forces from an analysis, into its named table `other_loads`.

    Inputs that are named like that table's columns take the load with the greatest moment.
    """

    member: Literal["column", "beam", "pier"]
    forces: Mapping[str, str]
    """For each column of the table, in order, the program's P, V2, V3, T, M2, M3 or Station."""
    axes: str
    """A sentence for the report, on how the program's axes lie in this member."""
    _: KW_ONLY
    unsigned: tuple[str, ...] = ()
    """The program's forces of which only the size matters, and for which more is always worse."""
    on_form: Mapping[str, str] = field(default_factory=dict)
    """The input that stands for a column of the table, where their names differ."""
    clears: Mapping[str, Value] = field(default_factory=dict)
    """Other loads of the worked example, with the values that take them away."""
    needs: tuple[str, ...] = ()
    """Loads that a table of forces cannot give, and so the schedule must."""
    spans: Callable[[Any], tuple[float, float]] | None = None
    """From the inputs, the clear span and that between centres, along which stations lie."""


@dataclass(frozen=True)
class Topic(Generic[InputsT, DetailT]):
    method: Method
    question: str
    inputs: type[InputsT]
    calculate: Callable[[InputsT], Sheet[InputsT, DetailT]]
    presets: tuple[Preset, ...] = ()
    on_button: Callable[[InputsT, Progress], Sheet[InputsT, DetailT]] | None = None
    """The same calculation, telling its progress, where it is too long to follow the form."""
    _: KW_ONLY
    exhibits: tuple[Exhibit, ...] = ()
    candidates: Callable[[InputsT], Any] | None = None
    """Gives the `Candidates` among which Suggest searches."""
    slow: bool = False
    """Whether a dashboard should open before it calculates."""
    reliefs: tuple[Relief, ...] = ()
    opens_in: tuple[str | Callable[[Sheet[InputsT, DetailT]], Iterable[HandOver]], ...] = ()
    """The names of notebooks that share its inputs, or functions that hand its sheet over."""
    from_analysis: FromAnalysis | None = None

    def run(self, values: Mapping[str, object]) -> Sheet[InputsT, DetailT]:
        """The sheet for values as users type them. Raises a `Refusal` if there is none."""
        return self.calculate(self.inputs(**values))
