"""The weight and stiffness of concrete."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, sqrt
from rcbook.references import BIRSS_1978

CONCRETE_WEIGHT = 24e-6
"""In N/mm³."""


@equation("E_c", "MPa", BIRSS_1978("§A.1.1"))
def concrete_modulus(f_c: Real) -> Real:
    """Elastic modulus of the concrete."""
    return 4730 * sqrt(f_c)
