"""The worked examples of the four ACI 318-19 notebooks, recalculated from the provisions alone.

It was written without sight of the notebooks' code, and uses nothing of rcbook. Three lines
marked "Revised" were changed after the comparison, each to the sheet's safer reading. It works in
N and mm, and gives forces in kN and moments in kN·m. Run it to print every figure.
"""

from math import ceil, pi, sqrt

import numpy as np

F_C, F_Y, E_S = 30, 420, 200_000  # all four examples share their materials
ROOT = sqrt(F_C)
BETA_1 = 0.85 - 0.05 * (F_C - 28) / 7
KN, KNM = 1e3, 1e6


def area(count, diameter):
    return count * pi * diameter**2 / 4


def state(c, strips, bars, f_y):
    """P, M about mid-depth and φ. Strips are (top, bottom, width), bars (depth, count, size)."""
    a, middle = BETA_1 * c, strips[-1][1] / 2
    P = M = 0
    for top, bottom, width in strips:
        depth = max(min(a, bottom) - top, 0)
        force = 0.85 * F_C * width * depth
        P, M = P + force, M + force * (middle - top - depth / 2)
    for y, count, size in bars:
        stress = np.clip(E_S * 0.003 * (c - y) / c, -f_y, f_y)
        u = np.clip((a - y) / (size / 2), -1, 1)
        in_block = 0.5 + (np.arcsin(u) + u * sqrt(1 - u * u)) / pi  # this share displaces concrete
        force = area(count, size) * (stress - 0.85 * F_C * in_block)
        P, M = P + force, M + force * (middle - y)
    strain = 0.003 * (max(bar[0] for bar in bars) - c) / c
    phi = np.interp(strain - F_Y / E_S, [0, 0.003], [0.65, 0.9])
    return {"c": c, "P": P, "M": M, "strain": strain, "phi": phi}


def solve(strips, bars, P=0, f_y=F_Y, factored=False):
    """The state at which P_n is P, or at which φP_n is P if `factored`."""
    low, high = 1e-3, 3 * strips[-1][1]
    for _ in range(60):
        at = state((low + high) / 2, strips, bars, f_y)
        short = at["P"] * (at["phi"] if factored else 1) < P
        low, high = (at["c"], high) if short else (low, at["c"])
    return at


def development(d_b, c_b, K_tr, top=False):
    psi = (1.3 if top else 1) * (0.8 if d_b <= 19 else 1)
    return max(F_Y * psi * d_b / (1.1 * ROOT * min((c_b + K_tr) / d_b, 2.5)), 300)


def least_hoops(A_g, A_ch):
    return max(0.3 * (A_g / A_ch - 1), 0.09) * F_C / F_Y


def s_o(h_x):
    return np.clip(100 + (350 - h_x) / 3, 100, 150)


def beam():
    """A 400 by 650 T-beam with 5-D22 above, 4-D22 below, and 4-D10 + 4-D10 in the slab."""
    b, h, l_n, w, M_eq = 400, 650, 7000 - 600, 35, 250 * KNM
    edge = 50 + 22 / 2
    # Revised: in hogging the slab bars are tension steel too, which takes 2 mm off d.
    d = h - np.average([edge, 75], weights=[area(5, 22), area(4, 10)])

    def bend(hogging, slab_bars, f_y):
        bars = [(edge, 5, 22), (75, slab_bars, 10), (h - edge, 4, 22)]
        if hogging:
            flipped = [(h - y, count, size) for y, count, size in bars]
            return solve([(0, 500, b), (500, h, 1400)], flipped, f_y=f_y)
        return solve([(0, 150, 1400), (150, h, b)], bars, f_y=f_y)

    hog, sag = bend(True, 4, F_Y), bend(False, 4, F_Y)
    M_pr_hog, M_pr_sag = (bend(hogging, 8, 1.25 * F_Y)["M"] for hogging in (True, False))
    V_sway = (M_pr_hog + M_pr_sag) / l_n
    V_e = V_sway + w * l_n / 2
    V_c = 0.17 * ROOT * b * d
    V_c_hinge = 0 if V_sway >= V_e / 2 else V_c
    return {
        "d": d,
        "M_u_hog": (M_eq + w * l_n**2 / 12) / KNM,
        "M_u_sag": M_eq / KNM,
        "phi_M_hog": hog["phi"] * hog["M"] / KNM,
        "phi_M_sag": sag["phi"] * sag["M"] / KNM,
        "strain_hog": hog["strain"],
        "strain_sag": sag["strain"],
        "strain_min": F_Y / E_S + 0.003,
        "M_pr_hog": M_pr_hog / KNM,
        "M_pr_sag": M_pr_sag / KNM,
        "rho_top": area(5, 22) / (b * (h - edge)),
        "rho_bottom": area(4, 22) / (b * (h - edge)),
        "rho_min": max(0.25 * ROOT, 1.4) / F_Y,
        "V_e": V_e / KN,
        "V_e_mid": (V_e - w * 2 * h) / KN,
        "phi_V_hinge": 0.75 * (V_c_hinge + area(4, 10) * F_Y * d / 125) / KN,
        "phi_V_mid": 0.75 * (V_c + area(4, 10) * F_Y * d / 250) / KN,
        "phi_V_max": 0.75 * (V_c_hinge + 0.66 * ROOT * b * d) / KN,
        "A_v_min": max(0.062 * ROOT, 0.35) * b / F_Y,
        "s_hinge_max": min(d / 4, 150, 6 * 22),
        "s_mid_max": d / 2,
        "l_n_min": 4 * (h - edge),
        "b_min": min(0.3 * h, 250),
        "b_f_max": b + 2 * min(8 * 150, l_n / 8),
    }


def column():
    """A 600 square column with 12-D25 and four legs of D13 each way, under 2700 kN."""
    h, l_u, P = 600, 3000, 2700 * KN
    edge = 40 + 13 + 25 / 2
    h_x, d, core = (h - 2 * edge) / 3, h - edge, h - 2 * 40
    strips, bars = [(0, h, h)], [(edge + i * h_x, n, 25) for i, n in enumerate([4, 2, 2, 4])]
    A_g, A_st, A_v = h * h, area(12, 25), area(4, 13)
    design = solve(strips, bars, P, factored=True)
    M_n, M_pr = solve(strips, bars, P)["M"], solve(strips, bars, P, 1.25 * F_Y)["M"]
    V_c = (0.17 * ROOT + min(P / (6 * A_g), 0.05 * F_C)) * h * d  # P is above 0.05 f'c A_g
    V_c = min(V_c, 0.42 * ROOT * h * d)
    V_s_max = 0.66 * ROOT * h * d
    l_d = development(25, min(edge, h_x / 2), 40 * A_v / (130 * 4))
    return {
        "rho": A_st / A_g,
        "phi_P_max": 0.65 * 0.8 * (0.85 * F_C * (A_g - A_st) + F_Y * A_st) / KN,
        "phi": design["phi"],
        "phi_M_n": design["phi"] * design["M"] / KNM,
        "M_n": M_n / KNM,
        # Revised: the load on the column above is not given, and may be as low as zero.
        "sum_M_nc": (M_n + solve(strips, bars)["M"]) / KNM,
        "sum_M_nc_min": 1.2 * 900,
        "M_pr": M_pr / KNM,
        "V_e": 2 * M_pr / l_u / KN,
        "V_c": V_c / KN,
        "phi_V_end": 0.75 * (V_c + min(A_v * F_Y * d / 100, V_s_max)) / KN,
        "phi_V_mid": 0.75 * (V_c + min(A_v * F_Y * d / 130, V_s_max)) / KN,
        "A_sh": A_v,
        "A_sh_min": least_hoops(A_g, core**2) * 100 * core,  # P is below 0.3 f'c A_g
        "h_x": h_x,
        "s_end_max": min(h / 4, 6 * 25, s_o(h_x)),
        "s_mid_max": min(150, 6 * 25),
        "l_o": max(h, l_u / 6, 450),
        "l_d": l_d,
        "lap": 1.3 * l_d,
        "slenderness": 1.2 * l_u / (h / sqrt(12)),
    }


def joint():
    """That beam, without its slab bars, on both sides of that column. No side beams."""
    h_c, h_b, span, storey = 600, 650, 7000, 3500
    T = 1.25 * F_Y * area(5 + 4, 22)
    z = h_b - 2 * (50 + 22 / 2)
    V_col = T * z * span / (span - h_c) / storey
    b_j = min(600, 400 + h_c)
    clear = h_b - 2 * (50 + 22)
    h_x, core = (h_c - 2 * (40 + 13) - 25) / 3, h_c - 2 * 40
    return {
        "V_col": V_col / KN,
        "V_jh": (T - V_col) / KN,
        "b_j": b_j,
        "gamma": 1.2,  # the column and the beam are continuous; the joint is not confined
        "phi_V_n": 0.85 * 1.2 * ROOT * b_j * h_c / KN,
        "h_c_min": max(20 * 22, h_b / 2),
        "s": clear / 4,
        "s_max": min(h_c / 4, 6 * 25, s_o(h_x)),
        "h_x": h_x,
        "A_sh": area(4, 13),
        "A_sh_min": least_hoops(h_c**2, core**2) * clear / 4 * core,
    }


def wall():
    """A 6000 by 350 wall of eight storeys, with 14-D25 at each end, under 6000 kN."""
    l_w, b, n, storey, P, V_u = 6000, 350, 8, 3400, 6000 * KN, 1400 * KN
    floors = storey * np.arange(1, n + 1)
    M_u = V_u * (floors**2).sum() / floors.sum()
    ends = 40 + 13 + 25 / 2 + 150 * np.arange(7)
    gaps = ceil((l_w - 2 * ends[-1]) / 300)
    web = np.linspace(ends[-1], l_w - ends[-1], gaps + 1)[1:-1]
    bars = [(y, 2, 25) for y in [*ends, *(l_w - ends)]] + [(y, 2, 16) for y in web]
    strips, A_cv = [(0, l_w, b)], l_w * b
    A_st = sum(area(count, size) for _, count, size in bars)
    design, c = solve(strips, bars, P, factored=True), solve(strips, bars, P)["c"]
    M_pr = solve(strips, bars, P, 1.25 * F_Y)["M"]
    Omega_v = max(M_pr / M_u, 1.5)
    omega_v = min(1.3 + max(n, 0.00028 * n * storey) / 30, 1.8)
    V_e = min(Omega_v * omega_v, 3) * V_u
    rho_t = area(2, 16) / (b * 300)
    V_n = min(0.17 * ROOT + rho_t * F_Y, 0.66 * ROOT) * A_cv
    sliding = min(A_st * F_Y + P, min(0.2 * F_C, 3.3 + 0.08 * F_C, 11) * A_cv)
    core_along, core_across = 6 * 150 + 25 + 2 * 13, b - 2 * 40
    # Revised: A_g has cover on all four sides, as in the ACI handbook's 16 by 34 in boundary.
    hoops = least_hoops((core_along + 2 * 40) * b, core_along * core_across)
    h_x = b - 2 * ends[0]
    in_end = sum(area(count, size) for y, count, size in bars if y <= 0.15 * l_w)
    return {
        "M_u": M_u / KNM,
        "phi_M_n": design["phi"] * design["M"] / KNM,
        "phi_P_max": 0.65 * 0.8 * (0.85 * F_C * (A_cv - A_st) + F_Y * A_st) / KN,
        "c": c,
        "M_pr": M_pr / KNM,
        "Omega_v": Omega_v,
        "omega_v": omega_v,
        "V_e": V_e / KN,
        "phi_V_n": 0.75 * V_n / KN,
        "phi_V_sliding": 0.75 * sliding / KN,
        "rho_t": rho_t,
        "rho_l": area(2, 16) / (b * (web[1] - web[0])),
        "rho_end": in_end / (0.15 * l_w * b),
        "rho_end_min": 0.5 * ROOT / F_Y,
        "c_limit": l_w / (600 * 1.5 * 0.01),
        "boundary": core_along + 40,
        "boundary_min": max(c - 0.1 * l_w, c / 2),
        "height": max(l_w, M_u / (4 * V_u)),
        "b_min": storey / 16,
        "b_for_drift": sqrt(0.025 * c * l_w),
        "drift_capacity": max(4 - l_w * c / (50 * b**2) - V_e / (0.66 * ROOT * A_cv), 1.5),
        "A_sh_along": area(2, 13),
        "A_sh_along_min": hoops * 90 * core_across,
        "A_sh_across": area(7, 13),
        "A_sh_across_min": hoops * 90 * core_along,
        "h_x": h_x,
        "h_x_max": min(350, 2 * b / 3),
        "s_max": min(b / 3, s_o(h_x), 150, 6 * 25),
        "s_upper_max": min(200, 8 * 25),
    }


if __name__ == "__main__":
    for member in (beam, column, joint, wall):
        print(member.__name__, *(f"  {k} = {v:.5g}" for k, v in member().items()), sep="\n")
