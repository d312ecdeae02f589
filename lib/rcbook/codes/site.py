"""The code for earthquake loads that a site's inputs choose."""

from rcbook.codes.asce7 import Asce7
from rcbook.codes.en1998.loads import En1998
from rcbook.codes.loading import Loading
from rcbook.codes.nzs1170_5 import Nzs1170, OwnSpectrum
from rcbook.members.site import SiteInputs

_LOADINGS: dict[str, type[Loading]] = {
    "nzs1170_5": Nzs1170,
    "asce7": Asce7,
    "en1998": En1998,
    "own": OwnSpectrum,
}


def loading_at(
    site: SiteInputs,
    mu: float,
    height: float,
    storeys: int,
    frames_alone: bool = False,
    limits_period: bool = True,
) -> Loading | None:
    """None if no code is chosen. `height` is in mm."""
    kind = _LOADINGS.get(site.code)
    return kind(site, mu, height, storeys, frames_alone, limits_period) if kind else None
