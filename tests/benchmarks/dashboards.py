"""Opening time, redraw time and kernel memory of the dashboards, beside a one-slider Voila page.

Usage: make benchmark [ARGS="NOTEBOOK[?QUERY] ..."]
"""

import platform
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import nbformat
import psutil

from rcbook import catalogue
from support.servers import (
    SETTLED,
    chromium,
    free_port,
    run_if_asked,
    running,
    serving,
    settle,
    status,
    wait_until,
)

OPENINGS, MOVES = 3, 24
HEAVY = [
    "walls/section?l_w=10000&web_bars=2-HD12&s_v=95",  # 200 bars
    "columns/interaction?shape=circular",
    "columns/interaction?M_y=300",
    "columns/moment_curvature?shape=circular",
    "tanks/circular?wall=reinforced",
]

# Times one move of a slider, from its input event to the first frame painted after the verdict,
# the working and every figure have been redrawn, whether they are in view or not.
MOVE = f"""async (slider, steps) => {{
    const settled = {SETTLED};
    slider.dataset.start ??= slider.value;
    const way = Number(slider.dataset.start) + steps * slider.step > Number(slider.max) ? -1 : 1;
    slider.value = Number(slider.dataset.start) + way * steps * slider.step;
    const start = performance.now();
    slider.dispatchEvent(new Event("input"));
    while (!settled()) await new Promise((resolve) => setTimeout(resolve, 2));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
}}"""


@contextmanager
def one_slider_server():
    with TemporaryDirectory() as folder:
        cell = nbformat.v4.new_code_cell("import ipywidgets\nipywidgets.IntSlider()")
        kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
        notebook = nbformat.v4.new_notebook(cells=[cell], metadata={"kernelspec": kernel})
        nbformat.write(notebook, Path(folder) / "slider.ipynb")
        # The peer gets the same two savings as rcbook: no request for fonts, no plotly extension.
        command = [
            *(sys.executable, "-m", "voila", folder, "--no-browser", "--token"),
            *(f"--port={free_port()}", "--Voila.ip=127.0.0.1"),
            "--VoilaConfiguration.extension_denylist=jupyterlab-plotly",
        ]
        with running(*command) as server:
            yield server


@contextmanager
def opened(browser, server, notebook, ready):
    """A page in a fresh profile, and the seconds that it took to be ready."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.route("https://**", lambda route: route.abort())
    start = time.perf_counter()
    page.goto(server.address(*notebook.split("?")), wait_until="commit")
    ready(page)
    yield page, time.perf_counter() - start
    page.goto("about:blank")
    page.context.close()


def opening_time(browser, server, notebook, ready):
    with opened(browser, server, notebook, ready) as (_, seconds):
        return seconds


def main(notebooks):
    with serving() as server, one_slider_server() as peer, chromium() as browser:
        print(f"{platform.machine()}, {psutil.cpu_count()} cores, Chromium {browser.version}")
        print("| Notebook | Opens, s | One slider, s | Ratio | Redraw, ms | Slowest | Kernel, MB |")
        print("|---|---|---|---|---|---|---|")
        for notebook in notebooks:
            times = [
                (
                    opening_time(browser, server, notebook, settle),
                    opening_time(browser, peer, "slider", lambda p: p.wait_for_selector(".slider")),
                )
                for _ in range(OPENINGS)
            ]
            ours, theirs = (median(each) for each in zip(*times, strict=True))
            with opened(browser, server, notebook, settle) as (page, _):
                sliders = page.locator(".rc-field:not([hidden]) input[type=range]").all()
                moves = []
                for move in range(MOVES):
                    slider, steps = sliders[move % len(sliders)], move // len(sliders) % 4 + 1
                    moves.append(slider.evaluate(MOVE, steps))
                    assert status(page) != "error", "a move gave bad input"
                    slider.evaluate(MOVE, 0)
                run_if_asked(page)
                with page.expect_download():
                    page.get_by_role("button", name="Download report").click()
                memory = max(k.memory_info().rss for k in wait_until(server.kernels)) / 1e6
            print(
                f"| `{notebook}` | {ours:.1f} | {theirs:.1f} | {ours / theirs:.2f} "
                f"| {median(moves):.0f} | {max(moves):.0f} | {memory:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main(sys.argv[1:] or catalogue.names() + HEAVY)
