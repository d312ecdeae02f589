"""Published strengths beside this calculation's."""

from functools import cache

from rcbook.core.entries import Cell, Table
from rcbook.design.columns.interaction import PRESETS, TOPIC

_BIRSS, _SQUARE, _CIRCLE = (preset.values for preset in PRESETS[1:])
_PRINTED = (
    ("Park (1986), square", _SQUARE, 1730),
    ("Park (1986), circular", _CIRCLE, 1690),
    ("Birss (1978), Unit B1", _BIRSS, 447),
    ("Birss (1978), Unit B2", {**_BIRSS, "P": 2890}, 420),
)


def published(_: object) -> Table:
    return _table()


@cache
def _table() -> Table:
    rows: list[list[Cell]] = []
    for name, values, printed in _PRINTED:
        M_i = TOPIC.run(values)["M_i"]
        rows.append([name, float(printed), round(M_i, 0), round(M_i / printed, 2)])
    columns = ["Column", "Printed, kN·m", "M_i here, kN·m", "Here / printed"]
    return Table("Published ideal strengths", columns, rows)
