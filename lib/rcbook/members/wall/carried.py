"""A wall's bars in place, as the inputs of the notebook for its section."""

from rcbook.core.fields import Value
from rcbook.members.wall.bars import RegularLayout


def as_section(layout: RegularLayout, turned: bool = False) -> dict[str, Value]:
    """Of a rectangular wall. If it is `turned`, its ends change places."""
    near, far = layout.end_bars[::-1] if turned else layout.end_bars
    return {
        "shape": layout.shape.kind,
        "l_w": layout.shape.l_w,
        "b_w": layout.shape.b_w,
        "end_bars": str(near),
        "far_end_bars": None if far == near else str(far),
        "end_spacing": layout.end_spacing,
        "web_bars": str(layout.web_bars),
        "s_v": layout.s_v,
        "cover": layout.cover,
        "d_hoop": layout.d_hoop,
        "bar_layers": None,
        "M_code_reversed": None,
    }
