"""The sun and the frost on the outside of a wall whose inside stays at the liquid's temperature."""

from typing import Any, NamedTuple

from rcbook.codes.dz3106_1984 import provisions
from rcbook.core.working import Working


class Gradient(NamedTuple):
    average: float
    differential: float


def gradient(work: Working[Any], case: str, theta_o: float) -> Gradient:
    """Record the two parts of a change on the outside. `case` ends their names: hot, cold_empty."""
    words = case.replace("_", ", ")
    average = provisions.average_change.named(f"theta_A_{case}", f"Average change, {words}")
    differential = provisions.differential_change.named(
        f"theta_D_{case}", f"Differential change, {words}"
    )
    return Gradient(work.step(average, 0.0, theta_o), work.step(differential, 0.0, theta_o))
