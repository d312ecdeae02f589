"""A hinged frame in OpenSeesPy: elastic members, yielding springs and a leaning column."""

import itertools
import math
import time

import numpy as np
import openseespy.opensees as ops

from mechanics.hinged_models import DAMPING

# Newton's method cycles on springs that are nearly rigid. These are this many times 6EI/L, and
# the member between them is stiffened by just as much as they give, so the model is the same.
SPRING = 2
RIGID_AREA = 1e15
LINEAR, P_DELTA = 1, 2
SEARCHES = (), ("-tol", 0.3, "-minEta", 0.01), ("-tol", 0.1, "-minEta", 0.001, "-maxIter", 30)


def solve(case, modal=True, system="BandGeneral"):
    """With the cheapest line search that finishes. The run starts afresh each time, because
    retrying only the failed steps by another method moved the peer's own drift by 9%."""
    for search in SEARCHES:
        if found := Peer(case, search, system).run(modal):
            return found
    raise RuntimeError("OpenSeesPy did not converge")


class Peer:
    def __init__(self, case, search, system):
        self.case, self.frame = case, case.model.analysis.frame
        self.tags = itertools.count(10_000)
        self.springs = []
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", LINEAR)
        ops.geomTransf("PDelta", P_DELTA)
        for tag, (x, y) in enumerate(self.frame.nodes):
            ops.node(tag, float(x), float(y))
        self.supports()
        self.arms, self.unit_loads = {}, {}
        for index, member in enumerate(self.frame.members):
            self.member(index, member)
        self.leaning = self.floors()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system(system)
        ops.test("NormDispIncr", 1e-4, 300)
        ops.algorithm("NewtonLineSearch", *search)
        squares = ops.eigen("-fullGenLapack", len(self.frame.floors))
        self.periods = (2 * np.pi / np.sqrt(squares[:3])).tolist()

    def node(self, place):
        ops.node(tag := next(self.tags), *map(float, place))
        return tag

    def elastic(self, start, end, EA, EI, transform=LINEAR):
        tag = next(self.tags)
        ops.element("elasticBeamColumn", tag, start, end, EA, 1.0, EI, transform)
        return tag

    def supports(self):
        for node, _, _, rotation in self.frame.supports:
            ops.fix(node, 1, 1, int(rotation == math.inf))
            if 0 < rotation < math.inf:
                ground = self.node(self.frame.nodes[node])
                ops.fix(ground, 1, 1, 1)
                ops.uniaxialMaterial("Elastic", ground, rotation)
                ops.element("zeroLength", ground, ground, node, "-mat", ground, "-dir", 3)

    def member(self, index, member):
        start, end = (np.array(self.frame.nodes[node], float) for node in member[:2])
        length = math.dist(start, end)
        along, clear = (end - start) / length, length - sum(member.rigid)
        k = SPRING * 6 * member.EI / clear
        faces = start + member.rigid[0] * along, end - member.rigid[1] * along
        inner, self.arms[index] = [], []
        for hinge in (h for h in self.case.model.hinges if h.member == index):
            outer, face = member[hinge.end], faces[hinge.end]
            if member.rigid[hinge.end]:
                joint, outer = outer, self.node(face)
                ends = (outer, joint) if hinge.end else (joint, outer)
                self.arms[index].append(self.elastic(*ends, RIGID_AREA, 1000 * member.EI))
            inner.append(self.node(face))
            if outer in [support.node for support in self.frame.supports]:
                ops.fix(inner[-1], 1, 1, 0)
            else:
                ops.equalDOF(outer, inner[-1], 1, 2)
            plastic, hardening, both = itertools.islice(self.tags, 3)
            slope, limits = 1 / (1 / k + 1 / hinge.hardening), (hinge.sagging, -hinge.hogging)
            ops.uniaxialMaterial("ElasticPP", plastic, k - slope, *(M / k for M in limits))
            ops.uniaxialMaterial("Elastic", hardening, slope)
            ops.uniaxialMaterial("Parallel", both, plastic, hardening)
            ends = (inner[-1], outer) if hinge.end else (outer, inner[-1])
            ops.element("zeroLength", both, *ends, "-mat", both, "-dir", 3)
            self.springs.append((both, k))
        shear = 6 * member.EI / (member.GA * clear**2)
        near, far = 2 + shear - 1 / SPRING, 1 - shear
        direct, across = 6 * near / (near**2 - far**2), 6 * far / (near**2 - far**2)
        section = (member.EA if along[1] else RIGID_AREA, 1.0, member.EI, direct, direct, across)
        ops.element("ModElasticBeam2d", index, *inner, *section, LINEAR)
        self.unit_loads[index] = inner, clear / 2, (direct - across) * clear**2 / 24

    def floors(self):
        """Ties the frames and walls to each other and to a leaning column, whose nodes it gives."""
        ops.uniaxialMaterial("Elastic", 1, 1.0)
        x = max(x for x, _ in self.frame.nodes) + 5000
        column = [self.node((x, 0))]
        ops.fix(column[0], 1, 1, 0)
        members = {member[:2] for member in self.frame.members}
        for floor, mass in zip(self.frame.floors, self.case.model.masses, strict=True):
            column.append(self.node((x, self.frame.nodes[floor[0]][1])))
            self.elastic(*column[-2:], RIGID_AREA, 1e6, P_DELTA)
            for ends in itertools.pairwise([*floor, column[-1]]):
                if ends not in members:
                    ops.element("Truss", next(self.tags), *ends, RIGID_AREA, 1)
            ops.mass(floor[-1], float(mass), 0.0, 0.0)
        return column[1:]

    def load(self):
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for node, weight in zip(self.leaning, self.case.model.weights, strict=True):
            ops.load(node, 0.0, -float(weight), 0.0)
        for node, load in (self.case.node_loads or {}).items():
            ops.load(node, *map(float, load))
        for index, w in self.case.beam_loads.items():
            (start, end), shear, moment = self.unit_loads[index]
            ops.load(start, 0.0, -w * shear, -w * moment)
            ops.load(end, 0.0, -w * shear, w * moment)
            for arm in self.arms[index]:
                ops.eleLoad("-ele", arm, "-type", "-beamUniform", -w)
        ops.integrator("LoadControl", 0.1)
        ops.analysis("Static")
        if ops.analyze(10):
            raise RuntimeError("OpenSeesPy did not converge under gravity")
        ops.loadConst("-time", 0.0)

    def run(self, modal):
        """The figures, and the seconds spent in stepping alone; None if a step fails.

        Without `modal` the damping is proportional to mass, which is the peer's cheapest.
        """
        self.load()
        record, floors = self.case.record, [floor[-1] for floor in self.frame.floors]
        ops.timeSeries("Path", 2, "-dt", record.dt, "-values", *record.accelerations.tolist(), 0.0)
        ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
        # Wiping the static analysis would also wipe the modes that the damping needs.
        ops.analysis("Transient", "-noWarnings")
        ops.integrator("Newmark", 0.5, 0.25)
        if modal:
            ops.modalDamping(DAMPING)
        else:
            ops.rayleigh(2 * DAMPING * 2 * np.pi / self.periods[0], 0.0, 0.0, 0.0)
        rest = np.array([ops.nodeDisp(node, 1) for node in floors])
        seconds, sways, wall, turns = 0.0, [], [], []
        for _ in record.accelerations[1:]:
            start = time.process_time()
            if ops.analyze(1, record.dt):
                return None
            seconds += time.process_time() - start
            sways.append([ops.nodeDisp(node, 1) for node in floors] - rest)
            wall.append(ops.eleResponse(self.case.wall, "localForce")[1:3])
            turns.append(max(abs(self.plastic(*spring)) for spring in self.springs))
        drifts = np.diff(sways, axis=1, prepend=0) / self.case.model.heights
        shear, moment = np.abs(wall).max(axis=0)
        return {
            "periods": self.periods,
            "roof": np.abs(sways)[:, -1].max(),
            "drift": np.abs(drifts).max(),
            "wall_shear": shear,
            "wall_moment": moment,
            "hinge_rotation": max(turns),
        }, seconds

    def plastic(self, tag, k):
        return ops.eleResponse(tag, "deformation")[0] - ops.eleResponse(tag, "basicForce")[0] / k
