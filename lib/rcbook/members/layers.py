"""Places bars side by side and in layers, as a steel fixer would."""

from dataclasses import dataclass
from functools import lru_cache

from rcbook.core.bars import Bar, BarSet

MOST_LAYERS = 4


@dataclass(frozen=True)
class Layer:
    depth: float
    """From the concrete face to the bars' centres."""
    bars: tuple[Bar, ...]

    @property
    def diameter(self) -> float:
        return self.bars[0].diameter


@dataclass(frozen=True)
class Stack:
    """The layers of bars at one face of a beam, the outermost first."""

    layers: tuple[Layer, ...]

    @property
    def reach(self) -> float:
        """From the concrete face to the far side of the innermost bars."""
        return max((layer.depth + layer.diameter / 2 for layer in self.layers), default=0.0)

    @property
    def outer(self) -> tuple[Bar, ...]:
        """The bars that legs can pass round."""
        return self.layers[0].bars if self.layers else ()

    @property
    def spread(self) -> float:
        """Between the centres of the outermost and the innermost layer."""
        return self.layers[-1].depth - self.layers[0].depth

    @property
    def centroid(self) -> float:
        placed = [(bar.area, layer.depth) for layer in self.layers for bar in layer.bars]
        return sum(area * depth for area, depth in placed) / sum(area for area, _ in placed)


def row_width(bars: tuple[Bar, ...], gap: float) -> float:
    """The width of bars side by side, with `gap` or a bar's diameter between them."""
    diameters = [bar.diameter for bar in bars]
    return sum(diameters) + (len(bars) - 1) * max(gap, *diameters)


@lru_cache(maxsize=256)
def stack(bars: BarSet, b_w: float, cover: float, gap: float) -> Stack:
    """Fill layers from the face, the largest bars first. Raises ValueError if they do not fit."""
    room = b_w - 2 * cover
    rows: list[tuple[Bar, ...]] = [()]
    for bar in bars.each:
        if row_width((*rows[-1], bar), gap) <= room:
            rows[-1] += (bar,)
        elif bar.diameter <= room and len(rows) < MOST_LAYERS:
            rows.append((bar,))
        else:
            raise ValueError(
                f"{bars} do not fit in {MOST_LAYERS} layers of a web {b_w:g} mm wide, "
                f"with {cover:g} mm of cover and gaps of {gap:g} mm"
            )
    layers, edge = [], cover
    for row in filter(None, rows):
        layers.append(Layer(edge + row[0].diameter / 2, row))
        edge += row[0].diameter + gap
    return Stack(tuple(layers))
