"""The time to draw a 40 × 40 map of the seismic joint, and to suggest bars for each topic.

Usage: PYTHONPATH=tests python -m benchmarks.explore
"""

import platform
import time
from statistics import median

import psutil

from rcbook import catalogue
from rcbook.design import explore
from support.servers import chromium, serving, settle

MAPS = 7

# From the click to the first frame painted after the map has been drawn.
DRAW = """async (button) => {
    const start = performance.now();
    button.click();
    while (document.querySelector('.rc-explorer[data-busy], .rc-plot[data-busy]')) {
        await new Promise((resolve) => setTimeout(resolve, 5));
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return (performance.now() - start) / 1000;
}"""


def map_times(page):
    page.locator(".rc-explorer > summary").click()
    page.get_by_role("tab", name="Map").click()
    tool = page.locator(".rc-tool.map")
    tool.locator("[name=explore_y]").select_option("P_e")
    tool.locator("[name=explore_x]").select_option("h_c")
    tool.locator("[name=explore_points]").fill("40")
    for number in range(MAPS):
        # New depths each time, so that no figure is the one already drawn.
        tool.locator("[name=explore_x_to]").fill(str(900 + 7 * number))
        yield tool.get_by_role("button", name="Draw map").evaluate(DRAW)
        assert "40 × 40 points" in tool.inner_text()


def main():
    with serving() as server, chromium() as browser:
        print(f"{platform.machine()}, {psutil.cpu_count()} cores, Chromium {browser.version}")
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(server.address("joints/seismic"))
        settle(page)
        times = list(map_times(page))
        page.goto("about:blank")
    print(
        f"40 × 40 map: median {median(times):.2f} s, first {times[0]:.2f}, slowest {max(times):.2f}"
    )
    print("| Notebook | Suggests in, s |\n|---|---|")
    for name in (n for n in catalogue.names() if catalogue.load_topic(n).candidates):
        start = time.perf_counter()
        explore.suggest(name)
        print(f"| `{name}` | {time.perf_counter() - start:.2f} |", flush=True)


if __name__ == "__main__":
    main()
