"""ACI 318-19 has an SI and a US edition, and a limit on size, spacing or grade is met by either."""

from rcbook.references import ACI_318_19

ACI = ACI_318_19
CODE = "ACI 318-19"
SECOND_HAND = (
    "The provisions of ACI 318-19 are second-hand: check each against the standard. The constants "
    "in its formulas are those of the SI edition, and hold in N and mm. A limit on size, spacing "
    "or grade is met by the value of either edition, so 6 in meets 150 mm."
)
CAPPED_IN_2025 = (
    "ACI 318-25 caps φ between an axial load of 0.1 f_c A_g and the balanced load, and could fail "
    "this section in bending."
)

_INCH, _KSI = 25.4, 6.894757293
_INCHES = {
    **{10: 0.375, 13: 0.5, 19: 0.75, 20: 0.75, 25: 1, 32: 1.27, 36: 1.41, 40: 1.5, 50: 2},
    **{75: 3, 100: 4, 150: 6, 200: 8, 250: 10, 300: 12, 350: 14, 450: 18, 600: 24},
}
_KSIS = {21: 3, 35: 5, 70: 10, 420: 60, 550: 80, 690: 100}


def at_most(mm: int) -> float:
    return max(mm, round(_INCHES[mm] * _INCH, 6))


def at_least(mm: int) -> float:
    return min(mm, _INCHES[mm] * _INCH)


def in_both(mm: int) -> str:
    """A limit for a sentence, which then reads the same in either system."""
    return f"{mm} mm ({_INCHES[mm]:g} in)"


def grade(MPa: int) -> str:
    return f"{MPa} MPa ({_KSIS[MPa]} ksi)"


def stress_at_most(MPa: int) -> float:
    return max(MPa, _KSIS[MPa] * _KSI + 1e-6)


def stress_at_least(MPa: int) -> float:
    return min(MPa, _KSIS[MPa] * _KSI - 1e-6)


def by_grade(f_y: float, grade_420: float, grade_550: float, grade_690: float) -> float:
    """Steel between two grades takes the value of the higher, which is the stricter."""
    if f_y <= stress_at_most(420):
        return grade_420
    return grade_550 if f_y <= stress_at_most(550) else grade_690
