"""Charts of what varies up a tank's wall, side by side."""

from rcbook.figures.exhibit import Figure
from rcbook.figures.profiles import Panel, profiles
from rcbook.figures.style import axis


def up_the_wall(h_w: float, *panels: Panel) -> Figure:
    """The traces' heights are in metres, and h_w is in mm."""
    figure = profiles(1, *panels)
    figure["layout"]["yaxis"] = axis("Height, m", range=[0, h_w / 1e3], hoverformat=".2f")
    return figure
