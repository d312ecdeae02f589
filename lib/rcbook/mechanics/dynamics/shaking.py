"""Steps a hinged frame through a record, by Newmark's constant average acceleration."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from rcbook.mechanics._numbers import Array, require_not_negative, require_positive
from rcbook.mechanics.dynamics.condensed import Condensed, HingedFrame, Strengths, plastic_turns
from rcbook.mechanics.dynamics.record import Record

MOST_STEPS = 60_000
_BLOCK = 100


class Stop(NamedTuple):
    """Why and when a run ended before its record did."""

    cause: Literal["collapse", "no convergence"]
    time: float


class Energy(NamedTuple):
    """At each step, in N·mm, for motion relative to the ground."""

    input: Array
    kinetic: Array
    damping: Array
    hinges: Array
    stored: Array
    """Strain energy, less the work of gravity."""

    @property
    def error(self) -> float:
        """The greatest imbalance, as a share of the greatest input."""
        left = self.input - self.kinetic - self.damping - self.hinges - self.stored
        return float(np.abs(left).max() / self.input.max()) if self.input.any() else 0.0


class History(NamedTuple):
    """If `stop` is set, all of this holds only up to its time."""

    stop: Stop | None
    periods: Array
    """Of the elastic frame, without P-delta."""
    times: Array
    sways: Array
    """A row for each time and a column for each floor, from the position under gravity."""
    drifts: Array
    """The peak of each storey, over its height."""
    face_peaks: Array
    end_peaks: Array
    """The least and then the greatest of each member's forces, laid out as in `Response`."""
    watched: Array
    """The three forces at the first face of each watched member, at each time."""
    rotations: Array
    """The peak plastic rotation of each hinge."""
    first_yield: Array
    """The time at which each hinge first turned; infinite if it never did."""
    snapshots: Array
    travel: Array
    """The plastic rotation of each hinge, summed without sign, at each time in `snapshots`."""
    energy: Energy


class _Recorder:
    """What is kept of the response. Steps are folded in by blocks, to bound the memory."""

    def __init__(
        self, model: HingedFrame, condensed: Condensed, watched: Sequence[int], snapshots: Array
    ) -> None:
        self._model, self._condensed, self._watch = model, condensed, list(watched)
        self._snapshots = snapshots
        self._peaks = np.multiply.outer(
            [np.inf, -np.inf], np.ones((len(model.analysis.frame.members), 12))
        )
        self._rotations, self._travelled, self._last = np.zeros((3, len(model.hinges)))
        self._first_yield = np.full(len(model.hinges), np.inf)
        self._times: list[Array] = []
        self._sways: list[Array] = []
        self._watched: list[Array] = []
        self._travel: list[Array] = []

    def add(self, times: Array, states: Array) -> None:
        """Rows of sways and then plastic rotations."""
        forces = self._condensed.member_forces(states)
        np.minimum(self._peaks[0], forces.min(axis=2), out=self._peaks[0])
        np.maximum(self._peaks[1], forces.max(axis=2), out=self._peaks[1])
        u, p = np.hsplit(states, [len(self._model.masses)])
        travel = self._travelled + np.abs(np.diff(p, axis=0, prepend=[self._last])).cumsum(axis=0)
        fresh = (travel[-1] > 0) & (self._travelled == 0)
        self._first_yield[fresh] = times[(travel[:, fresh] > 0).argmax(axis=0)]
        self._rotations = np.maximum(self._rotations, np.abs(p).max(axis=0))
        self._travelled, self._last = travel[-1], p[-1]
        self._times.append(times)
        self._sways.append(u.copy())
        self._watched.append(forces[self._watch, :3])
        self._travel.append(travel[np.isin(times, self._snapshots)])

    def history(self, stop: Stop | None, periods: Array, energy: Energy) -> History:
        times, sways = np.concatenate(self._times), np.vstack(self._sways)
        sways = sways - sways[0]
        earlier = self._snapshots[self._snapshots < times[-1]]
        return History(
            stop,
            periods,
            times,
            sways,
            np.abs(np.diff(sways, axis=1, prepend=0)).max(axis=0) / self._model.heights,
            self._peaks[:, :, :6],
            self._peaks[:, :, 6:],
            np.concatenate(self._watched, axis=2),
            self._rotations,
            self._first_yield,
            np.append(earlier, times[-1]),
            np.vstack([np.vstack(self._travel)[: len(earlier)], self._travelled]),
            energy,
        )


def shake(
    model: HingedFrame,
    record: Record,
    damping: float,
    *,
    collapse_drift: float = 0.1,
    watched: Sequence[int] = (),
    snapshots: int = 60,
    progress: Callable[[float], None] | None = None,
    most_tries: int = 500,
) -> History:
    """The response at the record's own step, with the same share of damping in every mode.

    A storey that passes `collapse_drift` stops the run, as does a step that is not solved in
    `most_tries`. `watched` names the members whose forces are kept at every step.
    """
    require_not_negative(damping=damping)
    require_positive(collapse_drift=collapse_drift)
    ground, times = record.accelerations, record.times
    if len(ground) - 1 > MOST_STEPS:
        raise ValueError(f"{len(ground) - 1} steps are over the limit of {MOST_STEPS}")
    strengths, frame = Strengths(model.hinges), Condensed(model)
    motion = _Motion(model, frame, strengths, damping, record.dt, most_tries)
    recorder = _Recorder(model, frame, watched, times[:: -(-len(times) // snapshots)])
    stop = motion.settle(ground[0])
    recorder.add(times[:1], motion.state[None])
    energies, limits = [np.zeros((5, 1))], collapse_drift * model.heights
    for start in range(1, len(ground), _BLOCK):
        if stop:
            break
        rows = [motion.row()]
        for step in range(start, min(start + _BLOCK, len(ground))):
            if not motion.advance(ground[step]):
                stop = Stop("no convergence", float(times[step]))
                break
            rows.append(motion.row())
            if (np.abs(motion.drifts()) > limits).any():
                stop = Stop("collapse", float(times[step]))
                break
        if len(rows) > 1:
            states, velocities, moments = map(np.array, zip(*rows, strict=True))
            span = slice(start - 1, start - 1 + len(rows))
            recorder.add(times[span][1:], states[1:])
            gained = motion.energies(ground[span], states, velocities, moments)
            energies.append(energies[-1][:, -1:] + gained.cumsum(axis=1))
        if progress:
            progress(min((start + _BLOCK) / len(ground), 1.0))
    return recorder.history(stop, motion.periods, Energy(*np.hstack(energies)))


class _Motion:
    """The state of the frame. Each step makes new arrays, so that old ones can be kept."""

    def __init__(
        self,
        model: HingedFrame,
        frame: Condensed,
        strengths: Strengths,
        damping: float,
        dt: float,
        most_tries: int,
    ) -> None:
        self._frame, self._strengths, self._dt, self._tries = frame, strengths, dt, most_tries
        self._mass = np.asarray(model.masses, dtype=float)
        self._count = count = len(self._mass)
        root = np.sqrt(self._mass)
        squares, shapes = np.linalg.eigh(frame.K / np.outer(root, root))
        self.periods: Array = 2 * np.pi / np.sqrt(squares)
        shapes = root[:, None] * shapes
        self._C = shapes * (2 * damping * np.sqrt(squares)) @ shapes.T
        self._leaning = model.leaning()
        self._K = frame.K - self._leaning
        self._hardening = np.array([hinge.hardening for hinge in model.hinges], dtype=float)
        self._flexibility = np.linalg.inv(
            self._K + 2 / dt * self._C + np.diag(4 / dt**2 * self._mass)
        )
        self._sway_by_turn = self._flexibility @ frame.B.T
        self._held = frame.H + np.diag(self._hardening)
        self._relief = self._held - frame.B @ self._sway_by_turn
        self._axial = frame.compression[strengths.varying]
        self._gravity_axial = frame.gravity_compression[strengths.varying]
        self._drift = np.eye(count) - np.eye(count, k=-1)
        self._senses = np.zeros(len(model.hinges), dtype=np.int8)
        self.state = np.zeros(count + len(model.hinges))
        self._v, self._a, self._rest = np.zeros((3, count))
        self._moments = frame.gravity_moments
        """Less what hardening has added, so that they stay within the strengths."""

    def settle(self, ground: float) -> Stop | None:
        """Lets hinges yield under gravity alone."""
        if np.linalg.eigvalsh(self._K)[0] <= 0:
            return Stop("collapse", 0.0)
        sway = np.linalg.solve(self._frame.K, self._frame.B.T)
        relief = self._held - self._frame.B @ sway
        turns = self._turns(relief, self._moments)
        if turns is None:
            return Stop("no convergence", 0.0)
        self._rest, self._moments = sway @ turns, self._moments - relief @ turns
        self.state = np.concatenate([self._rest, turns])
        self._a = np.full(self._count, -ground)
        return None

    def advance(self, ground: float) -> bool:
        dt, v, a, B = self._dt, self._v, self._a, self._frame.B
        u, p = self.state[: self._count], self.state[self._count :]
        restoring = self._K @ u + self._leaning @ self._rest - p @ B
        move = self._flexibility @ (
            self._mass * (4 / dt * v + a - ground) + self._C @ v - restoring
        )
        trial = self._moments + B @ move
        turns = self._turns(self._relief, trial)
        if turns is None:
            return False
        if len(turning := turns.nonzero()[0]):
            move = move + self._sway_by_turn @ turns
            trial = trial - turns[turning] @ self._relief[turning]
        if not np.isfinite(move.sum()):
            return False
        self.state, self._moments = self.state + np.concatenate([move, turns]), trial
        self._v = 2 / dt * move - v
        self._a = 2 / dt * (self._v - v) - a
        return True

    def drifts(self) -> Array:
        return self._drift @ self.state[: self._count]

    def row(self) -> tuple[Array, Array, Array]:
        return self.state, self._v, self._moments

    def energies(self, ground: Array, states: Array, v: Array, moments: Array) -> Array:
        """What each step adds to each term of `Energy`."""
        frame = self._frame
        u, p = np.hsplit(states, [self._count])
        moves, swayed = np.diff(u, axis=0), u - self._rest
        twice_stored = (
            np.vecdot(u @ frame.K, u)
            + np.vecdot(p @ frame.H - 2 * u @ frame.B.T - 2 * frame.gravity_moments, p)
            - np.vecdot(swayed @ self._leaning, swayed)
        )
        # A hinge works at its strength. The mean moment of a step would balance by construction.
        yielding = np.vecdot(moments[1:], np.diff(p, axis=0))
        return np.array(
            [
                -(ground[1:] + ground[:-1]) / 2 * (moves @ self._mass),
                np.diff(v**2 @ self._mass) / 2,
                np.vecdot((v[1:] + v[:-1]) / 2 @ self._C, moves),
                yielding + np.diff(p**2 @ self._hardening) / 2,
                np.diff(twice_stored) / 2,
            ]
        )

    def _turns(self, relief: Array, trial: Array) -> Array | None:
        # Strengths follow the axial loads of the step before.
        bounds = self._strengths.bounds(self._gravity_axial + self._axial @ self.state)
        tolerance = self._strengths.tolerance
        return plastic_turns(relief, trial, bounds, tolerance, self._senses, self._tries)
