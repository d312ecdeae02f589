"""The frames and the walls apart, and the twist of the floors when the walls are off centre."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from rcbook.design.hybrid_frames.load_sharing.inputs import WallFrame
from rcbook.members.building.actions import Sway, standing
from rcbook.members.building.frame import Array, WallForm, frame_model


@dataclass(frozen=True, eq=False)
class Plan:
    """The stiffness of all the frames and of all the walls at the floors, and where they stand.

    Places are measured from the centre of mass, which is taken at the middle of the plan.
    """

    K_frames: Array
    K_walls: Array
    x_frames: Array
    x_walls: Array

    @classmethod
    def of(cls, building: WallFrame, sway: Sway) -> Self:
        alone = standing(frame_model(building, WallForm(storeys=0)))
        K_frames, K_both = (
            np.linalg.inv(each.floor_flexibility()).astype(float) for each in (alone, sway.analysis)
        )
        x = building.frame_spacing * np.arange(building.grid_lines) - building.length / 2
        walled = np.array(building.lines_of_walls) - 1
        return cls(K_frames, K_both - K_frames, np.delete(x, walled), x[walled])

    @property
    def is_balanced(self) -> bool:
        return bool(max(abs(self.x_frames.mean()), abs(self.x_walls.mean())) < 1e-6)

    def displaced(self, forces: Array) -> tuple[Array, Array]:
        """Each floor's movement at the centre of mass, and its rotation."""
        K_0, K_1, K_2 = (
            self.K_frames * np.mean(self.x_frames**power)
            + self.K_walls * np.mean(self.x_walls**power)
            for power in range(3)
        )
        moved = np.linalg.solve(np.block([[K_0, K_1], [K_1, K_2]]), np.append(forces, 0 * forces))
        return moved[: len(forces)], moved[len(forces) :]
