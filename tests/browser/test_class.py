"""A class joins one server. 127.0.0.2 stands for the lecturer's address on the room's network."""

import socket
import socketserver
from contextlib import contextmanager, suppress
from threading import Thread
from urllib.parse import urlencode, urlsplit

import psutil
import pytest
import segno
from playwright.sync_api import expect

from support.servers import RCBOOK, serving, settle, status, wait_until

JOINT, SPECTRUM = "joints/seismic", "dynamics/response_spectrum"


@pytest.fixture(scope="module")
def room():
    with serving(RCBOOK, "--host", "127.0.0.2", "--kernels", "2") as server:
        yield server


@pytest.fixture(autouse=True)
def _empty_seats(room):
    wait_until(lambda: not room.kernels())


class _Network(socketserver.ThreadingTCPServer):
    """Carries a student's traffic to the server, until it is cut."""

    daemon_threads, is_up = True, True

    def __init__(self, origin):
        super().__init__(("127.0.0.2", 0), None)
        self.far, self.lines = (urlsplit(origin).hostname, urlsplit(origin).port), []

    def finish_request(self, near, _address):
        if self.is_up:
            with socket.create_connection(self.far) as far:
                self.lines += [near, far]
                Thread(target=self.carry, args=(far, near), daemon=True).start()
                self.carry(near, far)

    def carry(self, source, sink):
        with suppress(OSError):
            while data := source.recv(65536):
                sink.sendall(data)
            sink.shutdown(socket.SHUT_RDWR)

    @contextmanager
    def cut(self):
        self.is_up = False
        for line in self.lines:
            with suppress(OSError):
                line.shutdown(socket.SHUT_RDWR)
        yield
        self.is_up = True


def test_a_student_joins_by_the_projected_page_and_outlasts_a_dropped_connection(page, room):
    sockets = psutil.Process(room.process.pid).net_connections()
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.2"}
    page.goto(f"{room.origin}/join")
    assert room.token not in page.content()
    page.goto(f"{room.origin}/join?token={room.token}")
    assert page.locator(".join b").all_inner_texts() == [urlsplit(room.origin).netloc, room.token]
    dots = page.locator(".join svg path").last.get_attribute("d")
    assert dots in segno.make_qr(room.home, error="m").svg_inline()

    with _Network(room.origin) as network:
        Thread(target=network.serve_forever, daemon=True).start()
        page.goto(f"http://class.test:{network.server_address[1]}/")
        for token in "wrong", room.token:
            page.get_by_label("Token").fill(token)
            page.keyboard.press("Enter")
            expect(page.get_by_role("alert")).to_have_count(int(token == "wrong"))
        page.get_by_role("link", name="Seismic beam-column joint").click()
        settle(page)
        page.get_by_role("button", name="Copy link").click()
        (kernel,) = room.kernels()

        with network.cut():
            expect(page.locator("#rc-offline")).to_be_visible()
            page.locator("[name=P_e]").fill("0")
            page.keyboard.press("Enter")
            page.wait_for_timeout(3000)
        settle(page)
        expect(page.locator("#rc-offline")).to_be_hidden()
        expect(page.locator(".rc-plot").first).to_contain_text("805 kN")
        assert (status(page), room.kernels()) == ("fail", [kernel])
        page.goto("about:blank")
        wait_until(lambda: page.wait_for_timeout(50) or not room.kernels())
        network.shutdown()


def test_beyond_the_cap_a_student_waits_for_a_seat(page, room):
    first, second = page.context.new_page(), page.context.new_page()
    for tab in first, second:
        tab.goto(room.address(JOINT))
        settle(tab)
    assert page.goto(room.address(JOINT, "P_e=0")).status == 503
    expect(page.get_by_role("heading")).to_have_text("All seats are taken")
    assert len(room.kernels()) == 2
    first.goto("about:blank")
    settle(page)
    assert status(page) == "fail"


def test_a_visitor_runs_no_code_and_reads_no_file(page, room, server, tmp_path):
    record, private = tmp_path / "record.txt", tmp_path / "private.txt"
    record.write_text("\n".join(f"{i / 100} {(-1) ** (i // 9) / 10}" for i in range(400)))
    private.write_text("0 0.1\n0.01 rhubarb\n0.02 0.1\n0.03 0.2\n")

    page.goto(room.address(SPECTRUM, urlencode({"record": record, "record_unit": "g"})))
    settle(page)
    said = page.locator(".rc-top .rc-verdict").inner_text()
    assert "can name no file of the server's" in said
    page.goto(
        room.address(SPECTRUM, urlencode({"record": tmp_path / "absent", "record_unit": "g"}))
    )
    settle(page)
    assert page.locator(".rc-top .rc-verdict").inner_text() == said

    ran = tmp_path / "ran"
    send = """code => document.querySelector('.rc-view').model.widget_manager.kernel
        .requestExecute({code}).done.catch(() => {}) && null"""
    page.evaluate(send, f"open({str(ran)!r}, 'w')")
    # The kernel takes messages in turn, so it would have run that before it answers this.
    page.locator(".rc-field input[type=file]").last.set_input_files(record)
    wait_until(lambda: status(page) == "pass")
    assert not ran.exists()
    for path in f"voila/files/{JOINT}.ipynb", f"voila/api/contents/{JOINT}.ipynb", "api/kernels":
        assert page.request.get(f"{room.origin}/{path}?token={room.token}").status in (403, 404)

    # On the user's own machine a link may name a file, but no error quotes it.
    for file, expected in (record, "pass"), (private, "error"):
        page.goto(server.address(SPECTRUM, urlencode({"record": file, "record_unit": "g"})))
        settle(page)
        assert status(page) == expected
    assert "rhubarb" not in page.content()
