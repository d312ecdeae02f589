"""The elastic spectrum of TS 1170.5:2025. Its rules for the design load are not held."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, minimum, sqrt
from rcbook.references import TS_1170_5 as CODE


@equation("S_a", "g", CODE("Eq. 3.2–3.5"))
def elastic_spectrum(PGA: Real, S_as: Real, T_c: Real, T_d: Real, T: Real) -> Real:
    """Elastic spectral acceleration."""
    plateau = PGA + (S_as - PGA) * minimum(T / 0.1, 1)
    return plateau * minimum(1, T_c / T, T_c / T * sqrt(T_d / T))
