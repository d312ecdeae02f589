"""The design of the whole building as numbers, which the sheet and the figures then show."""

from dataclasses import dataclass
from functools import cached_property

from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.codes.nzs3101_1982.hybrid.analysis import Actions, Sway, gravity, sway
from rcbook.codes.nzs3101_1982.hybrid.provisions import hybrid_share
from rcbook.design.hybrid_frames.capacity_design import beams, columns, wall
from rcbook.design.hybrid_frames.capacity_design.beams import Band, Beam, Floor
from rcbook.design.hybrid_frames.capacity_design.columns import Column, Demands
from rcbook.design.hybrid_frames.capacity_design.drafts import draft
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall, Loads
from rcbook.mechanics import NotFound
from rcbook.members.building.frame import Array


@dataclass(frozen=True, eq=False)
class Members:
    sway: Sway
    dead: Actions
    live: Actions
    k_psi: float
    lambda_ov: float
    floors: list[Floor]
    bands: list[Band]
    beams: list[Beam]
    """One for each band, or none if any band has no section."""
    demands: Demands | None
    columns: list[Column]
    """Empty without beams, or if no bars at all are within the limits."""
    wall_loads: Loads
    wall: DesignedWall | NotFound

    @property
    def beam_at_floors(self) -> list[Beam]:
        return [beam for beam in self.beams for _ in beam.band.floors]

    @cached_property
    def base_overstrength(self) -> dict[str, tuple[Array, Array]]:
        """P and M with the bars at overstrength, for each kind of column in the bottom storey."""
        lowest = (column for column in self.columns if column.storey == 0)
        return {each.kind: each.cage.flexure.curve(self.lambda_ov, points=200) for each in lowest}


def design_members(inputs: HybridDesign) -> Members:
    lateral, (dead, live) = sway(inputs), gravity(inputs)
    actions, k_psi = (lateral.code, dead, live), float(hybrid_share(lateral.psi))
    lambda_o = draft(overstrength_factor, inputs.f_y, inputs.lambda_o).detail
    lambda_ov = draft(overstrength_factor, inputs.f_yv, inputs.lambda_ov).detail
    floors = beams.elastic_floors(inputs, *actions)
    bands = beams.design_bands(inputs, floors)
    built = [Beam(band, band.section, lambda_o, inputs) for band in bands if band.section]
    demands, uprights = None, []
    if len(built) == len(bands):
        at_floors = [beam for beam in built for _ in beam.band.floors]
        demands = columns.demands(inputs, at_floors, actions, k_psi, lateral.modes.periods[0])
        if choices := columns.cages(inputs):
            uprights = columns.design_columns(inputs, demands, actions, choices)
    loads = wall.wall_loads(inputs)
    designed = wall.design_wall(inputs, lateral, loads, lambda_ov, k_psi)
    return Members(
        lateral, dead, live, k_psi, lambda_ov, floors, bands, built if demands else [], demands,
        uprights, loads, designed,
    )  # fmt: skip
