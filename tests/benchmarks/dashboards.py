"""Opening time, redraw time and kernel memory of the dashboards, beside a one-slider Voila page.

Usage: make benchmark [ARGS="[--beside FOLDER] [--redraws] NOTEBOOK[?QUERY] ..."]

FOLDER holds an earlier version of rcbook, whose pages are moved turn about with ours. Each time is
also given as processor time, of the browser, server and kernel together, which a busy machine
disturbs less.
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

import nbformat
import psutil

from rcbook import catalogue
from support.servers import (
    PATIENCE_S,
    chromium,
    free_port,
    run_if_asked,
    running,
    serving,
    settle,
    status,
)

OPENINGS, MOVES = 3, 16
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


@contextmanager
def opened(browser, server, notebook, ready):
    """A page in a fresh profile, and the seconds that it took to be ready, on both clocks."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.set_default_timeout(PATIENCE_S * 1000)
    page.route("https://**", lambda route: route.abort())
    before, start = processor_since(), time.perf_counter()
    page.goto(server.address(*notebook.split("?")), wait_until="commit")
    ready(page)
    yield page, (time.perf_counter() - start, processor_since(before))
    page.goto("about:blank")
    page.context.close()


def first_screen(page):
    """A long calculation may still be running: its page says so, and fills in afterwards."""
    page.evaluate(PAINTED, ".rc-form:not(:has(.rc-field))")


def opening_time(browser, server, notebook, ready):
    with opened(browser, server, notebook, ready) as (_, seconds):
        return seconds


def opening(browser, server, peer, notebook):
    times = [
        (
            *opening_time(browser, server, notebook, first_screen),
            *opening_time(browser, peer, "slider", lambda p: p.wait_for_selector(".slider")),
        )
        for _ in range(OPENINGS)
    ]
    ours, work, theirs, their_work = (median(each) for each in zip(*times, strict=True))
    return [f"{ours:.1f}", f"{ours / theirs:.2f}", f"{work / their_work:.2f}"]


def moved(page, name, steps):
    """Milliseconds on both clocks. The page is then put back, and left to finish."""
    slider = page.locator(f"input[type=range][aria-label='{name}']").element_handle()
    before = processor_since()
    times = slider.evaluate(MOVE, steps), 1000 * processor_since(before)
    assert status(page) != "error", "a move gave bad input"
    slider.evaluate(MOVE, 0)
    settle(page)
    return times


def redraws(browser, servers, notebook):
    """The median time and the mean processor time of each server's page, and our kernel's MB."""
    with ExitStack() as stack:
        pages = [stack.enter_context(opened(browser, s, notebook, settle))[0] for s in servers]
        shown = (page.locator(".rc-field:not([hidden]) input[type=range]") for page in pages)
        ours, *others = (each.evaluate_all("all => all.map(it => it.ariaLabel)") for each in shown)
        names = [name for name in ours if all(name in other for other in others)]
        moves = [
            [moved(page, names[move % len(names)], move // len(names) % 4 + 1) for page in pages]
            for move in range(MOVES)
        ]
        run_if_asked(pages[0])
        with pages[0].expect_download():
            pages[0].get_by_role("button", name="Download report").click()
        memory = max(kernel.memory_info().rss for kernel in servers[0].kernels()) / 1e6
    by_page = (zip(*each, strict=True) for each in zip(*moves, strict=True))
    return [(median(times), mean(work)) for times, work in by_page], memory


def main(notebooks, beside, only_redraws):
    with ExitStack() as stack:
        servers = [stack.enter_context(serving())]
        if beside:
            earlier = os.environ | {"PYTHONPATH": str(beside.resolve() / "lib")}
            servers.append(stack.enter_context(serving(env=earlier)))
        peer = None if only_redraws else stack.enter_context(one_slider_server())
        browser = stack.enter_context(chromium())
        print(f"{platform.machine()}, {psutil.cpu_count()} cores, Chromium {browser.version}")
        opens = ["Opens, s", "× one slider", "× by processor"] if peer else []
        redraw = ["Redraw, ms", "Processor, ms", "Kernel, MB"]
        earlier = ["Earlier, ms", "× earlier", "× by processor"] if beside else []
        print("|", " | ".join(["Notebook", *opens, *redraw, *earlier]), "|")
        for notebook in notebooks:
            cells = opening(browser, servers[0], peer, notebook) if peer else []
            had = beside and (beside / f"notebooks/{notebook.partition('?')[0]}.ipynb").exists()
            (ours, *others), memory = redraws(browser, servers[: 2 if had else 1], notebook)
            cells += [f"{each:.0f}" for each in (*ours, memory)]
            for then, work in others:
                cells += [f"{then:.0f}", f"{ours[0] / then:.2f}", f"{ours[1] / work:.2f}"]
            print(f"| `{notebook}` |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", default=catalogue.names() + HEAVY)
    parser.add_argument("--beside", type=Path)
    parser.add_argument("--redraws", action="store_true", dest="only_redraws")
    main(**vars(parser.parse_args()))
