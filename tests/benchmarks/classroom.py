"""A class opens a joint within a minute, and then each student moves an input every 5 s.

A student is simulated by the messages that her browser would send, so that drawing, which her own
device does, costs this machine nothing. Usage: make benchmark OF=classroom [ARGS=STUDENTS]
"""

import asyncio
import json
import os
import random
import re
import sys
import time
from contextlib import suppress
from uuid import uuid4

import numpy as np
import psutil
from tornado.httpclient import AsyncHTTPClient
from tornado.websocket import websocket_connect

from support.servers import RCBOOK, serving

ARRIVING_S, EVERY_S, MOVES = 60, 5, 12


class Student:
    async def open(self, server):
        page = await AsyncHTTPClient().fetch(server.address("joints/seismic"), request_timeout=600)
        kernel = re.search(r'"kernelId":\s*"([\w-]+)"', page.body.decode())[1]
        address = f"ws{server.origin[4:]}/api/kernels/{kernel}/channels?token={server.token}"
        self.line, self.session = await websocket_connect(address), uuid4().hex
        self.line.protocol.set_nodelay(True)
        control = {"comm_id": uuid4().hex, "target_name": "jupyter.widget.control"}
        self.send("comm_open", {**control, "data": {}}, {"version": "1.0.0"})
        self.tell(control["comm_id"], {"method": "request_states"})
        states = (await self.hear(lambda data: "states" in data))["states"]
        states = {key: each["state"] for key, each in states.items()}
        (self.form,) = (key for key, state in states.items() if "spec" in state)
        self.views = {key: state["key"] for key, state in states.items() if "blocks" in state}
        self.texts = states[self.form]["state"]["texts"]
        await self.draw(self.views)

    async def move(self, draw):
        """Seconds until the verdict and the first screen answer, and until the rest has too."""
        ticket, start = uuid4().hex, time.perf_counter()
        self.texts |= {"P_e": str(draw.randrange(0, 3000, 10)), "h_c": str(draw.randint(500, 800))}
        asked = {"type": "inputs", "texts": self.texts, "ticket": ticket, "inView": ["overview"]}
        self.tell(self.form, {"method": "custom", "content": asked})
        answer = await self.hear(lambda data: ticket in json.dumps(data.get("state")))
        assert answer["state"]["state"]["calculated"]
        first = time.perf_counter() - start
        await self.draw(self.views)
        return first, time.perf_counter() - start

    async def draw(self, views):
        for view in (view for view, key in views.items() if key != "overview"):
            self.tell(view, {"method": "custom", "content": {"type": "draw"}})
            asked = self.last
            while True:
                message = json.loads(await self.line.read_message())
                idle = message["content"].get("execution_state") == "idle"
                if idle and message["parent_header"].get("msg_id") == asked:
                    break

    def tell(self, widget, data):
        self.send("comm_msg", {"comm_id": widget, "data": data})

    def send(self, kind, content, metadata=None):
        self.last = uuid4().hex
        header = {"msg_id": self.last, "msg_type": kind, "session": self.session, "version": "5.3"}
        message = {"header": header, "parent_header": {}, "metadata": metadata or {}}
        self.line.write_message(json.dumps({**message, "content": content, "channel": "shell"}))

    async def hear(self, wanted):
        while not wanted(
            data := json.loads(await self.line.read_message())["content"].get("data", {})
        ):
            pass
        return data


def memory(server):
    """GB with shared pages counted once, where the system tells, and counted in every process."""
    shared = resident = 0
    for process in (
        psutil.Process(server.process.pid),
        *server.kernels(),
        *server.kernels(spare=True),
    ):
        with suppress(psutil.Error):
            used = process.memory_full_info()
            shared, resident = shared + getattr(used, "pss", used.rss), resident + used.rss
    return shared / 1e9, resident / 1e9


async def lecture(server, count):
    AsyncHTTPClient.configure(None, max_clients=count)
    students, began = [Student() for _ in range(count)], time.perf_counter()

    async def arrive(number, student):
        # The last student arrives early enough to be seated within the minute.
        await asyncio.sleep(number / count * (ARRIVING_S - 10))
        start = time.perf_counter()
        await student.open(server)
        return time.perf_counter() - start

    async def work(number, student):
        draw, start, times = random.Random(number), time.perf_counter(), []
        offset = draw.uniform(0, EVERY_S)
        for move in range(MOVES):
            await asyncio.sleep(start + offset + move * EVERY_S - time.perf_counter())
            times.append(await student.move(draw))
        return times

    openings = await asyncio.gather(*map(arrive, range(count), students))
    print(f"{count} students were seated in {time.perf_counter() - began:.0f} s")
    print(f"Opening: median {np.median(openings):.1f} s, slowest {max(openings):.1f} s")
    replies = np.concatenate(await asyncio.gather(*map(work, range(count), students)))
    for name, times in zip(("Verdict and first screen", "Whole page"), replies.T, strict=True):
        middle, most = np.percentile(times, [50, 95])
        print(f"{name}: median {middle:.2f} s, 95% within {most:.2f} s, of {len(times)} replies")
    print("Memory: {:.2f} GB, or {:.2f} GB as the sum of resident sizes".format(*memory(server)))


if __name__ == "__main__":
    print(f"{os.cpu_count()} cores, with a load of {psutil.getloadavg()[0]:.1f} beforehand")
    with serving(RCBOOK, "--host", "127.0.0.1") as running:
        asyncio.run(lecture(running, int(sys.argv[1]) if sys.argv[1:] else 30))
