"""The ways in which more load or less steel truly helps a joint."""

from rcbook.core.topic import Relief

_BEAM_BARS = "top_bars bottom_bars"
_WEAKER_BEAMS = "The beam bars are the load on a joint, so fewer bring less shear."
_OPPOSES = "The column's shear acts against the pull of the beam bars."

SHEAR = (
    Relief(_BEAM_BARS, "Joint shear*", _WEAKER_BEAMS),
    Relief("V_col", "Joint shear*", _OPPOSES),
)
TRUSS = (
    Relief(_BEAM_BARS, "* joint steel", _WEAKER_BEAMS),
    Relief("P_e", "* joint steel", "Compression widens the strut, which relieves the truss."),
)
FRAME_JOINT = (
    *SHEAR,
    *TRUSS,
    Relief("V_col", "* joint steel", _OPPOSES),
    Relief("face_bars side_bars", "Tie strength", "A tie has less bar to hold in place."),
)
