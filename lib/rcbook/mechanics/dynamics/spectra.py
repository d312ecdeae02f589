"""The elastic oscillator, solved exactly for a record that is straight between its points."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics.record import Record

_POINTS_A_CYCLE = 20
"""A sine read this often loses at most 1.2% of its peak."""
_BLOCK = 256

_Complex = NDArray[np.complex128]


@dataclass(frozen=True)
class Spectrum:
    periods: Array
    S_d: Array
    """Peak displacement relative to the ground."""

    @property
    def S_v(self) -> Array:
        """Pseudo-velocity."""
        return 2 * np.pi / self.periods * self.S_d

    @property
    def S_a(self) -> Array:
        """Pseudo-acceleration: the peak spring force over the mass."""
        return 2 * np.pi / self.periods * self.S_v


def response_spectrum(record: Record, periods: ArrayLike, damping: float) -> Spectrum:
    """Peaks within the record's duration, for oscillators that start at rest."""
    T = np.atleast_1d(np.asarray(periods, dtype=float))
    poles, peaks = _poles(T, damping), np.zeros(len(T))
    parts = _parts(record, T)
    # Short periods are also read between the record's points.
    between = []
    for count in set(parts.tolist()) - {1}:
        group = np.flatnonzero(parts == count)
        carried, loaded = _step(
            poles[group, None], np.arange(1, count) * record.dt / count, record.dt
        )
        between.append((group, np.stack([carried.imag, carried.real, *loaded.imag], axis=-1)))
    for states, ground in _states(record, poles):
        np.maximum(peaks, np.abs(states.imag).max(axis=0), out=peaks)
        for group, weights in between:
            starts = states[:-1, group].T
            known = np.empty((len(group), 4, len(ground)))
            known[:, 0], known[:, 1], known[:, 2:] = starts.real, starts.imag, ground.T
            peaks[group] = np.maximum(peaks[group], np.abs(weights @ known).max(axis=(1, 2)))
    return Spectrum(T, peaks / poles.imag)


def elastic_history(record: Record, period: float, damping: float) -> tuple[Array, Array]:
    """Times and displacements, at the instants from which the spectrum takes its peak."""
    T = np.array([period])
    finer, poles = record.divided(int(_parts(record, T)[0])), _poles(T, damping)
    blocks = [states[1:, 0].imag / poles.imag for states, _ in _states(finer, poles)]
    return finer.times, np.concatenate([[0.0], *blocks])


def combine_modes(peaks: ArrayLike, periods: ArrayLike, damping: float = 0.05) -> Array:
    """The complete quadratic combination of signed modal peaks, whose first axis is the mode.

    The correlation is Der Kiureghian's, for equal damping above zero.
    """
    modal, T = np.asarray(peaks, dtype=float), np.asarray(periods, dtype=float)
    r, z2 = T[:, None] / T, damping**2
    rho = 8 * z2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * z2 * r * (1 + r) ** 2)
    return np.asarray(np.sqrt(np.maximum((np.tensordot(rho, modal, 1) * modal).sum(axis=0), 0)))


def _parts(record: Record, periods: Array) -> NDArray[np.int_]:
    return np.ceil(_POINTS_A_CYCLE * record.dt / periods - 1e-9).astype(int)


def _poles(periods: Array, damping: float) -> _Complex:
    if not (0 <= damping < 1 and np.all(periods > 0)):
        raise ValueError("periods must be positive, and damping from 0 to below 1")
    return np.asarray(2 * np.pi / periods * complex(-damping, np.sqrt(1 - damping**2)))


def _step(poles: _Complex, time: Array | float, dt: float) -> tuple[_Complex, _Complex]:
    """Solves z' = s z − a_g over `time`: the factors on z, and on a_g at each end of the step.

    The displacement is Im z / Im s.
    """
    grown = np.expm1(poles * time)
    ramp = (grown / poles - time) / (poles * dt)
    return grown + 1, np.array([ramp - grown / poles, -ramp])


def _states(record: Record, poles: _Complex) -> Iterator[tuple[_Complex, Array]]:
    """Blocks of states, each opening with the last of the one before, and their steps' ends."""
    carried, loaded = _step(poles, record.dt, record.dt)
    ends = np.column_stack([record.accelerations[:-1], record.accelerations[1:]])
    state = np.zeros(len(poles), dtype=complex)
    for start in range(0, len(ends), _BLOCK):
        ground = ends[start : start + _BLOCK]
        states = np.empty((len(ground) + 1, len(poles)), dtype=complex)
        states[0] = state
        np.matmul(ground, loaded.view(float), out=states[1:].view(float))
        for row in states[1:]:
            row += carried * state
            state = row
        yield states, ground
