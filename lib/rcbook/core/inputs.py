"""The base of every calculation's inputs: one frozen, validated model."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from rcbook.core.errors import InputError, Problem, did_you_mean
from rcbook.core.fields import Field, File, Value
from rcbook.core.mistakes import is_ours, mistake_here


class Inputs(BaseModel):
    """Values in the units that users see. The defaults are a worked example."""

    model_config = ConfigDict(frozen=True, extra="forbid")
    from_notebook: ClassVar[Mapping[str, Value]] = {}
    """What a notebook's parameters cell changes. These count as given in every case."""

    def __init__(self, /, **values: Any) -> None:
        try:
            super().__init__(**{**self.from_notebook, **values})
        except ValidationError as error:
            raise InputError(*map(self._problem, error.errors())) from None
        if conflicts := tuple(self.conflicts()):
            raise InputError(*conflicts)

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        if is_ours(cls):
            return
        for name, info in cls.model_fields.items():
            field = next((each for each in info.metadata if isinstance(each, Field)), None)
            if field is None or info.is_required():
                example = f'{name}: Annotated[float, Number("Sizes", ..., limits=(1, 9))] = 5'
                raise mistake_here(f"the input {name} needs a kind and a default, as in {example}")
            try:
                field.parse(info.default)
            except ValueError as error:
                raise mistake_here(f"the default of {name} is refused: {error}") from None

    def conflicts(self) -> Iterator[Problem]:
        """What is impossible about the inputs taken together."""
        yield from ()

    @classmethod
    @cache
    def fields(cls) -> Mapping[str, Field]:
        return {
            name: next(each for each in info.metadata if isinstance(each, Field))
            for name, info in cls.model_fields.items()
        }

    @classmethod
    def defaults(cls) -> Mapping[str, Value]:
        """What each input is in a case that does not name it."""
        example = cls.worked_example()
        return {**example, **cls.from_notebook} if cls.from_notebook else example

    @classmethod
    @cache
    def worked_example(cls) -> Mapping[str, Value]:
        """In the order of `fields`, which a subclass may change."""
        declared = cls.model_fields
        return {name: each.parse(declared[name].default) for name, each in cls.fields().items()}

    @classmethod
    def unknown(cls, name: str) -> Problem:
        return Problem(name, "there is no such input" + did_you_mean(name, cls.model_fields))

    @classmethod
    def _problem(cls, error: ErrorDetails) -> Problem:
        name = str(error["loc"][0])
        if error["type"] == "extra_forbidden":
            return cls.unknown(name)
        return Problem(name, error["msg"].removeprefix("Value error, "))

    def values(self) -> dict[str, Value]:
        return {name: getattr(self, name) for name in self.fields()}

    def given(self) -> dict[str, Value]:
        """The inputs that were named, rather than left at their defaults."""
        named = self.model_fields_set
        return {name: getattr(self, name) for name in self.fields() if name in named}

    def unused(self) -> list[str]:
        """The inputs that play no part, given the others."""
        return [name for name, f in self.fields().items() if f.used and not f.used(self)]

    def in_use(self) -> dict[str, Value]:
        unused = self.unused()
        return {name: value for name, value in self.values().items() if name not in unused}

    def files(self) -> dict[str, Path]:
        """The user's own file behind each input that names one."""
        return {
            name: Path(value)
            for name, field in self.fields().items()
            if isinstance(field, File)
            and (value := getattr(self, name)) not in (None, *field.built_in)
        }

    def replace(self, **changes: object) -> Self:
        """A copy with some inputs changed, validated afresh."""
        return type(self)(**{**self.given(), **changes})

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        # pydantic's own copy skips validation.
        return self.replace(**(update or {}))
