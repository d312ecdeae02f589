"""Steps 7 to 11: what the beams can put on each column, and the bars that carry it.

Arrays run over the sense of sway (right, left), then the level or the storey, then the column line.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count

import numpy as np

from rcbook.codes.nzs3101_1982.columns import capacity, limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.joints.provisions import COLUMN_BAR_ELASTIC, largest_bar
from rcbook.core.bars import BarSet
from rcbook.core.equation import remembered
from rcbook.core.errors import InputError
from rcbook.design.hybrid_frames.capacity_design.beams import Beam
from rcbook.design.hybrid_frames.capacity_design.inputs import COLUMN_KINDS, HybridDesign, bars_of
from rcbook.mechanics._numbers import Array
from rcbook.members.building.frame import Actions
from rcbook.members.building.inputs import FrameKind
from rcbook.members.column.section import HoopedColumn

BAR_SIZES = (16, 20, 24, 28, 32, 40)
FRAME_OMEGA_C = float(capacity.shear_one_way(1, 1))
_CURVE_POINTS = 120


@dataclass(frozen=True, eq=False)
class Demands:
    """Levels count the base. Moments are magnitudes, with the column's foot and head last."""

    frame: FrameKind
    dead: Actions
    live: Actions
    M_o_beams: Array
    M_code_beams: Array
    phi_o: Array
    omega_frame: Array
    omega_hybrid: Array
    omega: Array
    omega_c: Array
    V_oe_sum: Array
    """Signed: positive where it compresses the column."""
    P_eq: Array
    P: Array
    """Under the heavy gravity load and then the light one, before the other indices."""
    V_ends: Array
    """Eq. 2, with the φ_o of each end."""
    M_face: Array
    R_m: Array
    """Indexed as P, and then by end."""

    @cached_property
    def V_col(self) -> Array:
        """By storey and line."""
        return np.asarray(self.V_ends.max(axis=(0, 3)))

    @cached_property
    def M_col(self) -> Array:
        return np.asarray(rules.reduced_moment(self.R_m, self.M_face))


def demands(
    inputs: HybridDesign,
    frame: FrameKind,
    beams: Sequence[Beam],
    actions: tuple[Actions, Actions, Actions],
    k_psi: float,
    T_1: float,
) -> Demands:
    """`beams` has one for each floor, and `actions` are the code's, dead and live."""
    (code, dead, live), n, lines = actions, inputs.n_storeys, inputs.n_bays + 1
    hog, sag = np.moveaxis(np.array([beam.at_axes(frame) for beam in beams]), -1, 0)
    # In a sway to the right a beam sags at its left end, and lifts the column there.
    M_o = np.abs([_at_lines(sag, hog), _at_lines(hog, sag)]).max(axis=2)
    M_code = np.maximum(np.abs(_at_lines(code.beam_axes[..., 0], -code.beam_axes[..., 1])), 1.0)
    phi_o = np.full((2, n + 1, lines), capacity.BASE_OVERSTRENGTH)
    phi_o[:, 1:] = capacity.beam_overstrength(M_o, M_code, beams[0].lambda_o)
    phi_o[:, n] = rules.ROOF_OVERSTRENGTH

    full = float(capacity.omega_one_way(T_1))
    in_frame = np.array([capacity.omega_at(level, n, "one_way", full) for level in range(n + 1)])
    hybrid = np.array([1, *[rules.OMEGA] * (n - 1), 1])
    omega = np.asarray(rules.interpolated(k_psi, in_frame, hybrid))
    by_place = rules.OMEGA_C
    omega_c = np.array([by_place["bottom"], *[by_place["between"]] * (n - 2), by_place["top"]])
    omega_c = np.asarray(rules.interpolated(k_psi, FRAME_OMEGA_C, omega_c))

    # Unequal spans leave an inner column the difference of their shears.
    V_oe = np.array([beam.V_oe(frame) for beam in beams])
    heavy, light = _at_lines(-V_oe, V_oe).swapaxes(0, 1)
    above = np.cumsum(np.where(np.abs(heavy) > np.abs(light), heavy, light)[::-1], axis=0)[::-1]
    V_oe_sum = np.array([above, -above])
    R_v = capacity.axial_reduction(np.arange(n, 0.0, -1)[:, None])
    P_eq = np.asarray(capacity.earthquake_load(R_v, V_oe_sum))
    P_D, P_L = dead.column_loads, live.column_loads
    P = np.array([capacity.greatest_load(P_D, P_L, P_eq), capacity.least_load(P_D, -P_eq)])

    phi_ends, V_code = _at_ends(phi_o), np.abs(code.column_shears)[..., None]
    V_ends = np.asarray(rules.column_shear(omega_c[:, None, None], phi_ends, V_code))
    k_M = capacity.moment_multiplier(phi_ends, _at_ends(omega[:, None]))
    depths = _at_ends(np.append(0, inputs.each.h_b)[:, None])
    M_axis = capacity.magnified_moment(k_M, np.abs(code.column_axes))
    M_face = np.asarray(capacity.face_moment(M_axis, depths, V_ends))
    A_g = (inputs.each.b_c * inputs.each.h_c)[:, None, None]
    R_m = rules.moment_reduction(_at_ends(hybrid[:, None]), P[..., None], inputs.f_c, A_g)
    R_m = np.asarray(rules.interpolated(k_psi, 1, R_m))
    return Demands(
        frame, dead, live, M_o, M_code, phi_o, in_frame, hybrid, omega, omega_c, V_oe_sum, P_eq, P,
        V_ends, M_face, R_m,
    )  # fmt: skip


def _at_lines(left: Array, right: Array) -> Array:
    """The sum at each column line, of what the left and the right end of each bay bring."""
    others = [(0, 0)] * (left.ndim - 1)
    return np.pad(left, [*others, (0, 1)]) + np.pad(right, [*others, (1, 0)])


def _at_ends(by_level: Array) -> Array:
    return np.stack([by_level[..., :-1, :], by_level[..., 1:, :]], axis=-1)


@dataclass(frozen=True, eq=False)
class Cage:
    """A column's bars, with a tie at every one."""

    column: HoopedColumn

    def overstrength(self, factor: float, P: Array) -> Array:
        """The strength with the bars at that factor on their yield strength."""
        return np.asarray(np.interp(P, *self.flexure.curve(factor, strongest=True, points=200)))

    @cached_property
    def bars(self) -> BarSet:
        return bars_of(self.column.n_bars, self.column.d_b, self.column.f_y)

    @cached_property
    def flexure(self) -> Flexure:
        return Flexure(self.column.without_hoops())

    @property
    def curve(self) -> tuple[Array, Array]:
        return self.flexure.curve(points=_CURVE_POINTS)

    @cached_property
    def axial_range(self) -> tuple[float, float]:
        P_t, P_limit = limits.axial_range(self.flexure.column, self.column.A_st)
        return -P_t, P_limit

    def strength(self, P: Array) -> Array:
        """Read off chords of the interaction diagram, which lie inside it."""
        return np.asarray(np.interp(P, *self.curve, left=0, right=0))

    def usage(self, P: Array, M: Array) -> Array:
        """The greater of the bending and the axial demand, each over its capacity."""
        least, most = self.axial_range
        return np.asarray(
            np.max([M / np.maximum(self.strength(P), 1), P / most, P / least], axis=0)
        )


@remembered
def _cage(column: HoopedColumn) -> Cage:
    """Like columns share one, with its curves, from one design to the next."""
    return Cage(column)


def cages(inputs: HybridDesign, storey: int, h_b: float) -> list[Cage]:
    """Within the limits on steel, spacing and bond through a beam h_b deep, the lightest first.

    The fewest bars are tried in each size. Beyond that, the largest size grows in number.
    """
    largest = largest_bar(h_b, COLUMN_BAR_ELASTIC.for_steel(inputs.f_yv))
    sizes = [size for size in BAR_SIZES if size <= largest]
    inside = 2 * (inputs.cover + inputs.d_h) + BAR_SIZES[0]
    across, along = (
        max(math.ceil((side[storey] - inside) / WIDEST_GAP) + 1, 3)
        for side in (inputs.each.b_c, inputs.each.h_c)
    )
    found = []
    trials = chain(((0, size) for size in sizes[:-1]), ((extra, sizes[-1]) for extra in count()))
    for extra, size in trials if sizes else ():
        try:
            cage = _cage(inputs.column_section(storey, across + extra, along + extra, size))
        except InputError:  # The bars do not fit.
            break
        ratio = cage.bars.area / cage.column.A_g
        if ratio > limits.most_steel(inputs.f_yv):
            break
        if ratio >= nzs.LEAST_STEEL:
            found.append(cage)
    return found


@dataclass(frozen=True, eq=False)
class Column:
    """The columns of one kind in one storey, the lowest being 0."""

    kind: str
    storey: int
    lines: list[int]
    needs: Demands
    P: Array
    M: Array
    """Every pair that the ideal strength must cover. Those for strength design are over φ."""
    choices: Sequence[Cage]
    """From the lightest that is enough, or else the heaviest allowed. The user's stands alone."""

    @property
    def cage(self) -> Cage:
        return self.choices[0]

    @property
    def mark(self) -> int:
        return COLUMN_KINDS.index(self.kind) + 1

    @property
    def loads(self) -> Array:
        """The axial loads of Step 10."""
        return self.needs.P[:, :, self.storey, self.lines]

    @property
    def greatest_load(self) -> float:
        """With the earthquake, or under gravity alone."""
        (on_dead, on_live), needs = rules.GRAVITY_ALONE, self.needs
        alone = on_dead * needs.dead.column_loads + on_live * needs.live.column_loads
        return float(max(self.loads.max(), alone[self.storey, self.lines].max()))

    @cached_property
    def usage(self) -> float:
        return float(self.cage.usage(self.P, self.M).max())

    @property
    def name(self) -> str:
        return f"the {self.kind} column of storey {self.storey + 1}"


def design_columns(inputs: HybridDesign, frames: Sequence[Demands], code: Actions) -> list[Column]:
    """By kind and then storey. There are none if some section has no bars within the limits."""
    each, stock, known, columns = inputs.each, [], {}, []
    for storey in range(inputs.n_storeys):
        h_b = each.h_b[max(storey - 1, 0) : storey + 1].min()
        if (size := (each.b_c[storey], each.h_c[storey], h_b)) not in known:
            known[size] = cages(inputs, storey, h_b)
        stock.append(known[size])
    for needs in frames:
        for kind, lines in inputs.column_lines(needs.frame).items():
            for storey, (P, M) in enumerate(_load_pairs(needs, code, lines)):
                bars_b, bars_h, d_b, _ = inputs.chosen(
                    "column_bars", storey, COLUMN_KINDS.index(kind) + 1
                )
                choices = stock[storey]
                if bars_b and bars_h and d_b:
                    choices = [_cage(inputs.column_section(storey, bars_b, bars_h, d_b))]
                if not choices:
                    return []
                enough = (at for at, cage in enumerate(choices) if cage.usage(P, M).max() <= 1)
                columns.append(
                    Column(kind, storey, lines, needs, P, M, choices[next(enough, -1) :])
                )
    return columns


def _load_pairs(needs: Demands, code: Actions, lines: list[int]) -> list[tuple[Array, Array]]:
    """The axial loads and moments of each storey."""

    def factored(on_dead: float, on_live: float, way: int) -> tuple[Array, Array]:
        parts = (on_dead, needs.dead), (on_live, needs.live), (way, code)
        P = np.sum([k * each.column_loads for k, each in parts], axis=0)
        M = np.sum([k * each.column_faces for k, each in parts], axis=0)
        return P / nzs.PHI_HINGING, np.abs(M) / nzs.PHI_HINGING

    P_alone, M_alone = factored(*rules.GRAVITY_ALONE, 0)
    combined = [factored(*each, way) for each in rules.WITH_EARTHQUAKE for way in (1, -1)]
    M_col, found = needs.M_col.max(axis=-1), []
    for storey in range(len(P_alone)):
        at = storey, lines
        pairs = [(needs.P[:, :, storey, lines], M_col[:, :, storey, lines])]
        pairs.append((P_alone[at], M_alone[at].max(axis=-1)))
        # No beam shields the base or the roof end from its gravity moment.
        for end, hinges in enumerate((storey == 0, storey == len(P_alone) - 1)):
            pairs += [(P[at], M[at][:, end]) for P, M in combined if hinges]
        P, M = (np.concatenate([pair[i].ravel() for pair in pairs]) for i in (0, 1))
        found.append((P, M))
    return found
