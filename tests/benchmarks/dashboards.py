"""Opening time, redraw time and kernel memory of the dashboards, beside a one-slider Voila page.

Usage: make benchmark [ARGS="[--beside FOLDER] NOTEBOOK[?QUERY] ..."]

FOLDER holds an earlier version of rcbook, whose pages are moved turn about with ours. A redraw is
also given as processor time, of the browser, server and kernel together, which a busy machine
disturbs less. Each page opens in a fresh profile.
"""

import argparse
import os
import platform
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from statistics import mean, median
from tempfile import TemporaryDirectory
from urllib.request import urlopen

import nbformat
import psutil

from rcbook import catalogue
from support.servers import (
    PATIENCE_S,
    await_spare,
    chromium,
    free_port,
    running,
    serving,
    settle,
    status,
)

MOVES = 8
SCREEN = {"width": 1440, "height": 900}
NO_INTERNET = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
HEAVY = [
    "walls/section?l_w=10000&web_bars=2-HD12&s_v=95",  # 200 bars
    "columns/interaction?shape=circular",
    "columns/interaction?M_y=300",
    "columns/moment_curvature?shape=circular",
    "tanks/circular?wall=reinforced",
]

# Resolves on the first frame painted once all that is in view, and matches `late`, has gone.
PAINTED = """async (late) => {
    const inView = (node) => {
        const { top, bottom } = node.getBoundingClientRect();
        return bottom > 0 && top < innerHeight;
    };
    const ready = () => !document.querySelector(late) && document.querySelector(".rc-verdict")
        && document.querySelector(".rc-view")
        && ![...document.querySelectorAll(".rc-view.behind, .rc-plot[data-busy]")].some(inView);
    await new Promise((resolve) => {
        const watch = new MutationObserver(() => ready() && resolve(watch.disconnect()));
        watch.observe(document, { subtree: true, attributeFilter: ["class", "data-busy"] });
        if (ready()) resolve(watch.disconnect());
    });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}"""

MOVE = f"""async (slider, steps) => {{
    slider.dataset.start ??= slider.value;
    const way = Number(slider.dataset.start) + steps * slider.step > Number(slider.max) ? -1 : 1;
    slider.value = Number(slider.dataset.start) + way * steps * slider.step;
    const start = performance.now();
    slider.dispatchEvent(new Event("input"));
    await ({PAINTED})(".rc-form.waiting");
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


def processor_since(before=None):
    """Seconds for each process that the benchmark has started, or their sum since `before`."""
    now = {}
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            now[process.pid] = sum(process.cpu_times()[:2])
    return now if before is None else sum(now[pid] - before.get(pid, 0) for pid in now)


def opened(profile, server, notebook, ready):
    """A page, and the seconds that it took to be ready."""
    page = profile.new_page()
    page.set_default_timeout(PATIENCE_S * 1000)
    start = time.perf_counter()
    page.goto(server.address(*notebook.split("?")), wait_until="commit")
    ready(page)
    return page, time.perf_counter() - start


def close(page):
    page.goto("about:blank")
    page.close()


def first_screen(page):
    """A long calculation may still be running: its page says so, and fills in afterwards."""
    page.evaluate(PAINTED, ".rc-form:not(:has(.rc-field))")


def opening(profile, server, peer, notebook):
    """Our page and its cells of the table. The spare kernel is ready, and at rest, for both."""
    urlopen(server.home).close()
    await_spare(server)
    page, theirs = opened(profile, peer, "slider", lambda it: it.wait_for_selector(".slider"))
    close(page)
    page, ours = opened(profile, server, notebook, first_screen)
    return page, [f"{ours:.1f}", f"{theirs:.1f}", f"{ours / theirs:.2f}"]


def moved(page, name, steps):
    """Milliseconds on both clocks. The page is then put back, and left to finish."""
    slider = page.locator(f"input[type=range][aria-label='{name}']").element_handle()
    before = processor_since()
    times = slider.evaluate(MOVE, steps), 1000 * processor_since(before)
    assert status(page) != "error", "a move gave bad input"
    slider.evaluate(MOVE, 0)
    settle(page)
    return times


def redraws(pages):
    """The median time and the mean processor time of each page."""
    shown = (page.locator(".rc-field:not([hidden]) input[type=range]") for page in pages)
    ours, *others = (each.evaluate_all("all => all.map(it => it.ariaLabel)") for each in shown)
    names = [name for name in ours if all(name in other for other in others)]
    moves = [
        [moved(page, names[move % len(names)], move // len(names) % 4 + 1) for page in pages]
        for move in range(MOVES)
    ]
    by_page = (zip(*each, strict=True) for each in zip(*moves, strict=True))
    return [(median(times), mean(work)) for times, work in by_page]


def main(notebooks, beside):
    with ExitStack() as stack:
        server, peer = stack.enter_context(serving()), stack.enter_context(one_slider_server())
        if beside:
            environment = os.environ | {"PYTHONPATH": str(beside.resolve() / "lib")}
            earlier = stack.enter_context(serving(env=environment))
        browser = stack.enter_context(chromium(NO_INTERNET))
        beside_it = browser.new_context(viewport=SCREEN)
        with browser.new_context(viewport=SCREEN) as profile:
            close(opening(profile, server, peer, notebooks[0])[0])  # Each server fills its caches.
        print(f"{platform.machine()}, {psutil.cpu_count()} cores, Chromium {browser.version}")
        heads = ["Notebook", "Opens, s", "One slider, s", "× one slider", "Redraw, ms"]
        heads += ["Processor, ms", "Kernel, MB"]
        heads += ["Earlier, ms", "× earlier", "× by processor"] if beside else []
        print("|", " | ".join(heads), "|")
        for notebook in notebooks:
            profile = browser.new_context(viewport=SCREEN)
            page, cells = opening(profile, server, peer, notebook)
            settle(page)
            pages = [page]
            if beside and (beside / f"notebooks/{notebook.partition('?')[0]}.ipynb").exists():
                # In a window of its own, as a tab in the background is slowed down.
                pages.append(opened(beside_it, earlier, notebook, settle)[0])
            # The next spare kernel starts soon after a page opens, and is no part of a redraw.
            await_spare(server)
            ours, *others = redraws(pages)
            memory = max(kernel.memory_info().rss for kernel in server.kernels()) / 1e6
            cells += [f"{each:.0f}" for each in (*ours, memory)]
            for then, work in others:
                cells += [f"{then:.0f}", f"{ours[0] / then:.2f}", f"{ours[1] / work:.2f}"]
            print(f"| `{notebook}` |", " | ".join(cells), "|", flush=True)
            for each in pages:
                close(each)
            profile.close()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", default=catalogue.names() + HEAVY)
    parser.add_argument("--beside", type=Path)
    main(**vars(parser.parse_args()))
