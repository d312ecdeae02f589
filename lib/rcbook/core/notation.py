"""How numbers and the papers' symbols are written.

A symbol is spelt as a Python name: `V_jh`, `lambda_o`, `A_s_prime`, `V_ch_axial`.
A sum or a change leads the symbol that it acts on: `Sigma_A_b` is ΣA_b, and `Delta_T` is ΔT.
So does the reduction factor of a nominal strength: `phi_M_n` is φM_n.
"""

import math
import re
from functools import lru_cache
from html import escape

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ",
    "eta": "η", "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ",
    "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
    "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω",
}  # fmt: skip
_MARKS = {"prime": "′", "dprime": "″", "star": "*"}
_ALWAYS_PRIMED = ("f_c", "f_cc")
_STEM = rf"(?:{'|'.join(GREEK)}|[A-Za-z])"
_SYMBOL = re.compile(rf"{_STEM}(?:_[A-Za-z0-9]+)*")
_OPERATOR = re.compile(
    r"Sigma_(?=[A-Za-z](?:_|$))|Delta_(?=(?:[A-Zt]|phi)(?:_|$))|phi_(?=[MPTV]_[nf](?:_|$))"
)
_SYMBOL_IN_PROSE = re.compile(rf"(?<![\w`]){_STEM}(?:_[A-Za-z0-9]+)+(?![\w`])")


def figure(value: float, digits: int = 4) -> str:
    """A value to `digits` significant figures, but never rounded above the units' place."""
    if math.isinf(value):
        return "∞"
    if abs(value) >= 10 ** (digits - 1):
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


def with_unit(value: float, unit: str) -> str:
    return f"{figure(value)} {unit}".rstrip()


def is_symbol(name: str) -> bool:
    """Whether a name is a symbol, as `h_c` is and `top_bars` is not."""
    return _SYMBOL.fullmatch(name) is not None


def _split(name: str) -> tuple[str, str, str]:
    stem, *rest = name.split("_")
    mark = "′" if name in _ALWAYS_PRIMED else "".join(_MARKS.get(part, "") for part in rest)
    return stem, ",".join(GREEK.get(part, part) for part in rest if part not in _MARKS), mark


@lru_cache(maxsize=1024)
def symbol_latex(name: str) -> str:
    if not is_symbol(name):
        return rf"\text{{{name.replace('_', ' ')}}}"
    if _OPERATOR.match(name):
        operator, _, operand = name.partition("_")
        return rf"\text{{{GREEK[operator]}}}{symbol_latex(operand)}"
    stem, subscript, mark = _split(name)
    latex = GREEK.get(stem, stem)
    if subscript:
        latex += rf"_{{\text{{{subscript}}}}}"
    if mark:
        latex += "^{" + mark.replace("′", r"\prime").replace("″", r"\prime\prime") + "}"
    return latex


def symbol_html(name: str) -> str:
    """Markup that both browsers and plotly understand."""
    if _OPERATOR.match(name):
        operator, _, operand = name.partition("_")
        return GREEK[operator] + symbol_html(operand)
    stem, subscript, mark = _split(name)
    mark = mark and f"\u2009{mark}"  # clear of the italic letter
    return f"<i>{GREEK.get(stem, stem)}</i>{mark}" + (
        f"<sub>{subscript}</sub>" if subscript else ""
    )


@lru_cache(maxsize=1024)
def prose_html(text: str) -> str:
    """Escaped text with its symbols set. A name in backticks is an input."""
    html = _SYMBOL_IN_PROSE.sub(lambda name: symbol_html(name[0]), escape(text, quote=False))
    return re.sub(r"`(\w+)`", lambda name: _input_html(name[1]), html)


def _input_html(name: str) -> str:
    words = symbol_html(name) if is_symbol(name) else f"<i>{name.replace('_', ' ')}</i>"
    return f'<span title="The input {name}">{words}</span>'
