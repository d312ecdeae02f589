"""The section engine's speed beside its peers, and how it scales.

From tests/, with the `peers` extra: python -m benchmarks.sections

An error is the largest departure from a plain strip integration, over the largest force or moment
of the result. The peers keep the concrete that bars displace, so their reference keeps it too.
Each peer runs on the coarsest mesh that meets an accuracy. Building a model is not timed.
"""

import statistics
import time
import tracemalloc
from functools import cache, partial

import numpy as np

from benchmarks.section_peers import opensees_column, opensees_curve, structuralcodes_calculator
from mechanics.reference import Strips
from mechanics.specimens import BLOCK, birss_column, long_wall
from rcbook.mechanics import (
    biaxial_contour,
    interaction_diagram,
    moment_curvature,
    strength_both_senses,
)
from rcbook.mechanics.sections import integrator
from rcbook.mechanics.sections.curvature import _model

P, CURVATURE, POINTS = 1500e3, 1e-4, 120
STEPS = np.arange(1, POINTS + 1) * CURVATURE / POINTS
ACCURACIES = (0.005, 0.001)
MESH_SIZES = (0.02, 0.01, 0.005, 0.002, 0.001, 0.0005, 0.0002, 0.0001, 0.00005)
STRIP_COUNTS = (8, 12, 16, 24, 28, 32, 36, 40, 48, 64, 96, 128)
COLUMN, CONFINED = birss_column(), birss_column(confined=True)


def milliseconds(run, prepare=lambda: None):
    """The median processor time of warm runs: as many as a tenth of a second allows."""
    times = []
    while len(times) < 2 or sum(times[1:]) < 0.1:
        prepare()
        start = time.process_time()
        run()
        times.append(time.process_time() - start)
    return 1e3 * statistics.median(times[1:])


def side_by_side(*jobs):
    """Each job's best median of five turns, so that a busy spell does not fall on one alone."""
    return np.min([[milliseconds(*job) for job in jobs] for _ in range(5)], axis=0)


def block_error(forces, angles, depths, displace):
    """`forces` has rows of P, M_x and M_y."""
    states = zip(angles, depths, strict=True)
    exact = np.array([Strips(COLUMN, a).block(c, BLOCK, displace=displace) for a, c in states])
    error = np.abs(forces - exact)
    return max(error[:, 0].max() / 7e6, error[:, 1:].max() / np.abs(exact[:, 1:]).max())


def peer_block_error(result):
    strain, about_y, about_z = result.strains.T
    angles, curvature = np.arctan2(about_z, -about_y), np.hypot(about_y, about_z)
    top_strain = curvature * [Strips(COLUMN, angle).top for angle in angles] - strain
    # A stress block stands only for the planes that have the crushing strain at the top.
    keep = np.isclose(top_strain, BLOCK.eps_cu, rtol=1e-4) & (curvature > 0)
    forces = result.forces[keep] * (-1, -1, 1)
    return block_error(forces, angles[keep], top_strain[keep] / curvature[keep], displace=False)


@cache
def exact_moments(curvatures, displace):
    return Strips(CONFINED).march(P, curvatures, displace=displace)[1]


def curve_error(curvatures, moments, displace):
    exact = exact_moments(tuple(curvatures), displace)
    return np.abs(moments - exact).max() / exact.max()


def our_diagram():
    run = partial(interaction_diagram, COLUMN, BLOCK, points=50)
    branch = run().forward
    forces = np.column_stack([branch.P, branch.M, 0 * branch.M])
    return run, block_error(forces, 0 * branch.c, branch.c, displace=True)


def our_contour():
    run = partial(biaxial_contour, COLUMN, P, BLOCK, points=48)
    contour = run()
    depths = [strength_both_senses(COLUMN, P, BLOCK, angle=a)[0].c for a in contour.angle]
    forces = np.column_stack([np.full_like(contour.M_x, P), contour.M_x, contour.M_y])
    return run, block_error(forces, contour.angle, depths, displace=True)


def our_curve():
    run = partial(moment_curvature, CONFINED, P, points=POINTS, max_curvature=CURVATURE)
    curve = run()
    return run, curve_error(curve.curvature, curve.M, displace=True)


def structuralcodes_diagram(mesh_size):
    calculator = structuralcodes_calculator(COLUMN, mesh_size, BLOCK)
    run = partial(calculator.calculate_nm_interaction_domain, num=50)
    return (run,), peer_block_error(run())


def structuralcodes_contour(mesh_size):
    calculator = structuralcodes_calculator(COLUMN, mesh_size, BLOCK)
    # A fibre's force jumps at the block's edge, so ask for no closer balance than one fibre's.
    fibre_force = mesh_size * COLUMN.area * BLOCK.alpha * 28
    run = partial(calculator.calculate_mm_interaction_domain, n=-P, num_theta=48, tol=fibre_force)
    return (run,), peer_block_error(run())


def structuralcodes_curve(mesh_size):
    calculator = structuralcodes_calculator(CONFINED, mesh_size)
    run = partial(calculator.calculate_moment_curvature, n=-P, chi=-STEPS, tol=1.0)
    return (run,), curve_error(STEPS, -run().m_y, displace=False)


def opensees(strips):
    prepare = partial(opensees_column, CONFINED, P, strips)
    run = partial(opensees_curve, CURVATURE, POINTS)
    prepare()
    return (run, prepare), curve_error(STEPS, run(), displace=False)


def compare(title, ours, peers):
    run, error = ours()
    print(f"\n{title}\n  {'rcbook':32}{side_by_side((run,))[0]:9.2f} ms  error {error:.3%}")
    for name, peer, meshes in peers:
        attempt = cache(peer)
        for accuracy in ACCURACIES:
            mesh = next((mesh for mesh in meshes if attempt(mesh)[1] <= accuracy), meshes[-1])
            job, error = attempt(mesh)
            theirs, own = side_by_side(job, (run,))
            label = f"{name} {mesh:g}"
            print(f"  {label:32}{theirs:9.2f} ms  error {error:.3%}  {theirs / own:.2f} × rcbook")


def from_scratch(strips=36):
    """With the building of each model, from materials that neither program has met before."""

    def ours():
        for kept in _model, integrator._tables, integrator._table:
            kept.cache_clear()
        moment_curvature(birss_column(True), P, points=POINTS, max_curvature=CURVATURE)

    def theirs():
        opensees_column(CONFINED, P, strips)
        opensees_curve(CURVATURE, POINTS)

    own, peer = side_by_side((ours,), (theirs,))
    print(f"  With building: rcbook {own:.2f} ms, OpenSeesPy on {strips} strips {peer:.2f} ms")


def peak_bytes(run):
    tracemalloc.start()
    run()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def scaling():
    print("\nA 10 m wall: from 200 bars to 2000, and from the usual points to ten times as many")
    wall, crowded = long_wall(200), long_wall(2000)
    analyses = (
        ("P-M diagram", partial(interaction_diagram, block=BLOCK), 50),
        ("Biaxial contour", partial(biaxial_contour, P=8e6, block=BLOCK), 48),
        ("Moment-curvature", partial(moment_curvature, P=8e6), 120),
    )
    for name, analyse, points in analyses:
        base = partial(analyse, wall, points=points)
        duration, memory = side_by_side((base,))[0], peak_bytes(base)
        print(f"  {name:18}{duration:7.2f} ms {memory / 1e6:5.2f} MB", end="")
        for more, section, count in (("bars", crowded, points), ("points", wall, 10 * points)):
            run = partial(analyse, section, points=count)
            ratios = np.divide(*side_by_side((run,), (base,))), peak_bytes(run) / memory
            print(f" | {more}: time × {ratios[0]:.1f}, memory × {ratios[1]:.1f}", end="")
        print()


def main():
    fibre = "structuralcodes, mesh"
    compare("P-M diagram, 50 points", our_diagram, [(fibre, structuralcodes_diagram, MESH_SIZES)])
    compare(
        "Biaxial contour, 48 points", our_contour, [(fibre, structuralcodes_contour, MESH_SIZES)]
    )
    peers = [
        (fibre, structuralcodes_curve, MESH_SIZES),
        ("OpenSeesPy, strips", opensees, STRIP_COUNTS),
    ]
    compare("Moment-curvature, 120 points", our_curve, peers)
    from_scratch()
    scaling()


if __name__ == "__main__":
    main()
