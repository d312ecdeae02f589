"""The irregular building in OpenSeesPy, in three dimensions, with every frame and wall apart.

It is built from the table in examples/, and takes nothing from rcbook. In N, mm and tonnes.
"""

import itertools
import math
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

TABLE = Path(__file__).parents[2] / "examples" / "wellington_storeys.tsv"
_, HEIGHT, _, DEAD, LIVE, B_W, H_B, B_C, H_C, T_W = np.genfromtxt(TABLE, delimiter="\t")[:0:-1].T
LEVELS = np.append(0, np.cumsum(1000 * HEIGHT))
AXES, WALLS, LINES = (0, 7000, 12_500, 20_000), {2: 6000, 9: 6000, 3: 4500, 8: 4500}, range(1, 11)
LENGTH, E, N = 54_000, 4730 * math.sqrt(35), len(HEIGHT)
WEIGHTS = (DEAD + 0.33 * LIVE) / 1e3 * 20_000 * LENGTH + 24e-6 * (
    6 * B_W * H_B * 20_000 + np.diff(LEVELS) * (24 * B_C * H_C + 21_000 * T_W)
)
# Out of their planes the members are all but absent.
SLIGHT = 1e3


def design_spectrum(T):
    """NZS 1170.5 on class C, with Z = 0.4, S_p = 0.7 and k_mu = 4, below 1.5 s."""
    return 0.4 * 0.7 / 4 * min(1.33 + 16 * T, 2.93 if T <= 0.3 else 2 * (0.5 / T) ** 0.75)


class Building:
    def __init__(self, twists):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.tags, self.floors = itertools.count(1), [[] for _ in range(N)]
        self.frames = [self.frame(6000 * n - 33_000) for n in LINES if n not in WALLS]
        self.walls = {n: self.wall(6000 * n - 33_000, l_w) for n, l_w in WALLS.items()}
        self.centres = []
        for level, nodes, weight in zip(LEVELS[1:], self.floors, WEIGHTS, strict=True):
            ops.node(centre := next(self.tags), 0.0, 0.0, float(level))
            ops.fix(centre, 0, 1, 1, 1, 1, int(not twists))
            ops.mass(centre, weight / 9810, *[0.0] * 5)
            ops.rigidDiaphragm(3, centre, *nodes)
            self.centres.append(centre)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def upright(self, x, y):
        nodes = [next(self.tags) for _ in LEVELS]
        for node, level in zip(nodes, LEVELS, strict=True):
            ops.node(node, float(x), float(y), float(level))
        ops.fix(nodes[0], *[1] * 6)
        for floor, node in zip(self.floors, nodes[1:], strict=True):
            floor.append(node)
        return nodes

    def member(self, ends, A, inertia, offsets):
        tag = next(self.tags)
        ops.geomTransf("Linear", tag, 0.0, 1.0, 0.0, "-jntOffset", *map(float, offsets))
        ops.element("elasticBeamColumn", tag, *ends, A, E, E / 2.4, SLIGHT, SLIGHT, inertia, tag)
        return tag

    def frame(self, y):
        lines, columns, beams = [self.upright(x, y) for x in AXES], [], []
        for i in range(N):
            A, offsets = B_C[i] * H_C[i], (0, 0, H_B[i - 1] / 2 * (i > 0), 0, 0, -H_B[i] / 2)
            inertia = 0.8 * A * H_C[i] ** 2 / 12
            columns.append([self.member(on[i : i + 2], A, inertia, offsets) for on in lines])
            A, offsets = B_W[i] * H_B[i], (H_C[i] / 2, 0, 0, -H_C[i] / 2, 0, 0)
            bays = itertools.pairwise(on[i + 1] for on in lines)
            beams.append(
                [self.member(ends, A, 0.5 * A * H_B[i] ** 2 / 12, offsets) for ends in bays]
            )
        return beams, columns

    def wall(self, y, l_w):
        ops.geomTransf("Linear", upright := next(self.tags), 0.0, 1.0, 0.0)
        tags = []
        for ends, t_w in zip(itertools.pairwise(self.upright(0, y)), T_W, strict=True):
            A, inertia = t_w * l_w, 0.6 * t_w * l_w**3 / 12
            tags.append(next(self.tags))
            section = E, 0.1 * E, A, SLIGHT, SLIGHT, inertia, A, A
            ops.element("ElasticTimoshenkoBeam", tags[-1], *ends, *section, upright)
        return tags

    def push(self, forces, eccentricity=0.0):
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for centre, force in zip(self.centres, forces, strict=True):
            ops.load(centre, force, 0.0, 0.0, 0.0, 0.0, force * eccentricity)
        assert ops.analyze(1) == 0
        return self.actions()

    def actions(self):
        """Signed. The first index runs over like frames, like walls or the two ends."""

        def forces(tags):
            found = [ops.eleResponse(int(tag), "localForce") for tag in np.ravel(tags)]
            return np.reshape(found, (*np.shape(tags), 12))

        beams, columns = (forces(each) for each in zip(*self.frames, strict=True))
        walls = forces([[self.walls[n] for n in lines] for lines in ((2, 3), (9, 8))])
        u, turn = np.array([[ops.nodeDisp(c, 1), ops.nodeDisp(c, 6)] for c in self.centres]).T
        ends = np.array([u + side * LENGTH / 2 * turn for side in (-1, 1)])
        return {
            "beam_faces": beams[..., [5, 11]],
            "column_faces": columns[..., [5, 11]],
            "column_shears": columns[..., 1],
            "column_loads": columns[..., 0],
            "wall_moments": walls[..., [5, 11]],
            "wall_shears": walls[..., 1],
            "drifts": np.diff(ends, prepend=0) / np.diff(LEVELS),
        }


def worst(*cases):
    return {key: np.abs([case[key] for case in cases]).max(axis=(0, 1)) for key in cases[0]}


def solve():
    building = Building(twists=False)
    periods = 2 * np.pi / np.sqrt(ops.eigen("-fullGenLapack", N))
    masses = ops.modalProperties("-return")["partiMassMX"]
    modes = []
    for mode, T in enumerate(periods, 1):
        flat = [9810 * design_spectrum(T)] * 2
        ops.responseSpectrumAnalysis(1, "-Tn", 0.0, 10.0, "-Sa", *flat, "-mode", mode)
        modes.append(building.actions())

    def cqc(peaks):
        total = 0.0
        for (T_i, a), (T_j, b) in itertools.product(zip(periods, peaks, strict=True), repeat=2):
            r, z = T_i / T_j, 0.05
            rho = 8 * z**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * z**2 * r * (1 + r) ** 2)
            total = total + rho * a * b
        return np.sqrt(np.abs(total))

    V = design_spectrum(periods[0]) * WEIGHTS.sum()
    scale = V / cqc([9810 * design_spectrum(T) * m for T, m in zip(periods, masses, strict=True)])
    forces = 0.92 * V * WEIGHTS * LEVELS[1:] / (WEIGHTS @ LEVELS[1:])
    forces[-1] += 0.08 * V
    return {
        "periods": {"all": periods},
        "static": worst(Building(twists=False).push(forces)),
        "twisted": worst(*(Building(twists=True).push(forces, e * LENGTH) for e in (-0.1, 0.1))),
        "modal": worst({key: scale * cqc([mode[key] for mode in modes]) for key in modes[0]}),
    }
