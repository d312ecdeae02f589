"""The Sheet: everything that one calculation found. Every face of rcbook only shows sheets."""

import json
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from rcbook.core.entries import Attachment, Caution, Check, Note, Part, Step, Table
from rcbook.core.inputs import Inputs
from rcbook.core.sources import Reference
from rcbook.core.us.entries import us_part
from rcbook.core.us.units import SI, US
from rcbook.core.us.words import sentence

if TYPE_CHECKING:
    from pandas import DataFrame

InputsT = TypeVar("InputsT", bound=Inputs)
DetailT = TypeVar("DetailT")
EntryT = TypeVar("EntryT", Step, Check, Table, Note, Attachment)
_SHOWING = ("label", "load", "chosen", "routine")


@dataclass(frozen=True)
class Method:
    """What a calculation is, which edition it follows, and where it stops."""

    title: str
    code: str
    not_checked: tuple[str, ...]
    also_cites: tuple[Reference, ...] = ()
    """Sources that only a table or a figure uses."""

    @property
    def is_superseded(self) -> bool:
        """Whether its code, or the paper that it follows, is from before 1990."""
        return re.search(r"\b19[5-8]\d(?!\d)|318-[5-8]\d", self.code) is not None


@dataclass(frozen=True, repr=False, eq=False)
class Sheet(Generic[InputsT, DetailT]):
    method: Method
    inputs: InputsT
    parts: tuple[Part, ...]
    warnings: tuple[Caution, ...]
    detail: DetailT
    """Geometry and curves for the topic's figures, in N and mm. Not a stable interface."""
    original: "Sheet[InputsT, DetailT] | None" = None
    """The sheet as it was calculated, if this is its copy in US units."""

    @property
    def system(self) -> str:
        return US if self.original else SI

    def shown_in(self, system: str) -> "Sheet[InputsT, DetailT]":
        """The sheet for a page in `si` or `us` units. Its checks pass and fail alike in both."""
        calculated = self.original or self
        return calculated._in_us_units if system == US else calculated

    @cached_property
    def _in_us_units(self) -> "Sheet[InputsT, DetailT]":
        units = {name: field.unit for name, field in self.inputs.fields().items()} | self.units
        return replace(
            self,
            method=replace(self.method, not_checked=tuple(map(sentence, self.method.not_checked))),
            parts=tuple(us_part(part, units) for part in self.parts),
            warnings=tuple(each._replace(message=sentence(each.message)) for each in self.warnings),
            original=self,
        )

    def _entries(self, kind: type[EntryT]) -> Iterator[EntryT]:
        return (entry for part in self.parts for entry in part.entries if isinstance(entry, kind))

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._entries(Step))

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(self._entries(Check))

    @cached_property
    def results(self) -> dict[str, float]:
        return {step.name: step.value for step in self.steps}

    @property
    def units(self) -> dict[str, str]:
        return {step.name: step.unit for step in self.steps}

    @property
    def assumptions(self) -> list[str]:
        return [note.text for note in self._entries(Note) if note.is_assumption]

    @property
    def attachments(self) -> dict[str, str]:
        """The text of each file that the calculation hands on, by its name."""
        return {each.name: each.text for each in self._entries(Attachment)}

    @property
    def references(self) -> list[Reference]:
        cited = [step.source for step in self.steps] + [check.source for check in self.checks]
        found = [source.reference for source in cited if source.reference.citation]
        return list(dict.fromkeys([*found, *self.method.also_cites]))

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def status(self) -> Literal["pass", "fail"]:
        return "pass" if self.passed else "fail"

    @property
    def governing(self) -> Check | None:
        """The check with the greatest ratio."""
        return max(self.checks, key=lambda check: check.ratio, default=None)

    def __getitem__(self, name: str) -> float:
        return self.results[name]

    def to_dict(self) -> dict[str, Any]:
        """The sheet as plain data. An infinite ratio, which JSON cannot hold, becomes None."""
        if self.original:
            return self.original.to_dict()
        given = self.inputs.model_fields_set
        return {
            "status": self.status,
            "code": self.method.code,
            "inputs": self.inputs.values(),
            "defaulted": [name for name in self.inputs.fields() if name not in given],
            "results": dict(self.results),
            "units": self.units,
            "warnings": [warning._asdict() for warning in self.warnings],
            "assumptions": self.assumptions,
            "checks": [
                {
                    "name": check.name,
                    "demand": check.demand,
                    "capacity": check.capacity,
                    "unit": check.unit,
                    "ratio": None if math.isinf(check.ratio) else check.ratio,
                    "passed": check.passed,
                    "source": str(check.source),
                    **{key: shown for key in _SHOWING if (shown := getattr(check, key))},
                }
                for check in self.checks
            ],
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), allow_nan=False)

    def to_frame(self) -> "DataFrame":
        """The steps, one a row, indexed by result name."""
        from pandas import DataFrame

        rows = [
            (step.name, part.title, step.meaning, step.value, step.unit, str(step.source))
            for part in self.parts
            for step in part.entries
            if isinstance(step, Step)
        ]
        columns = ["name", "part", "meaning", "value", "unit", "source"]
        return DataFrame(rows, columns=columns).set_index("name")

    def __repr__(self) -> str:
        check = self.governing
        governs = f", {check.name} at {check.utilisation}" if check else ""
        return f"<Sheet {self.method.title}: {self.status}{governs}>"

    def _repr_html_(self) -> str:
        from rcbook.core.typeset import standalone

        return standalone(self)
