"""The column with New Zealand's amount of hoops and with ACI's, at Park's three axial loads."""

from functools import lru_cache
from typing import NamedTuple

from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.core.entries import Cell, Table
from rcbook.core.units import KNM, shown
from rcbook.design.columns.moment_curvature import model
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn

LOAD_RATIOS = (0.0, 0.36, 0.72)
NZS, ACI = "NZS 3101:1982", "ACI 318-83"


class Trial(NamedTuple):
    load_ratio: float
    code: str
    share: float
    """The code's hoop area over the column's own."""
    response: model.Response | None


def trials(column: DuctileColumn) -> tuple[Trial, ...]:
    # These inputs play no part here, so moving them need not repeat six analyses.
    return _trials(column.replace(P_e=0, shear_span=1000, mu=1, point=0))


@lru_cache(maxsize=8)
def _trials(column: DuctileColumn) -> tuple[Trial, ...]:
    found, hoops = [], column.hoops
    for ratio in LOAD_RATIOS:
        P, amounts = ratio * column.f_c * hoops.A_g, Amounts.unrecorded(column, hoops)
        for code, share in (NZS, amounts.nzs_1982(P)), (ACI, amounts.aci_1983()):
            modelled = model.confinement(column, share).f_l <= column.f_c
            response = model.respond(column, P, share) if modelled else None
            found.append(
                Trial(
                    ratio, code, share, response if isinstance(response, model.Response) else None
                )
            )
    return tuple(found)


def table(found: tuple[Trial, ...]) -> Table:
    rows: list[list[Cell]] = []
    for ratio, code, share, response in found:
        outcome: list[Cell] = [None, None, None, None, "no curve was found"]
        if response:
            peak, last = response.curve.peak.M, response.curve.ultimate.M
            phi_u = shown(response.curve.ultimate.curvature, "1/m")
            outcome = [peak / KNM, round(last / peak, 2), round(phi_u, 3)]
            outcome += [round(response.ductility, 1), response.ending]
        rows.append([f"{ratio:g}", code, round(share, 2), *outcome])
    return Table(
        "This section with each code’s amount of hoops",
        [
            "P_e / f_c A_g",
            "Code",
            "× these hoops",
            "M_max, kN·m",
            "M_u / M_max",
            "phi_u, 1/m",
            "mu_phi",
            "Ends as",
        ],
        rows,
        "The layout and the spacing are kept, and the area of the hoop bar is scaled. New "
        "Zealand’s amount is for a column that may hinge. A heavy load lowers the yield "
        "curvature, so mu_phi can rise while phi_u falls.",
    )
