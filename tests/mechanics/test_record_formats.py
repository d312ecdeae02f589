"""Each format is written here and read back, whole and then damaged."""

import random

import numpy as np
import pytest
from pytest import approx

from rcbook.mechanics.dynamics import RecordError, read_record
from rcbook.mechanics.dynamics.records.reading import NAMED

DT, GAL = 0.01, 10


def motion(seed, count=200):
    """Smoothed noise in cm/s², to three decimals."""
    noise = np.random.default_rng(seed).normal(size=count + 6)
    return (20 * np.convolve(noise, np.hanning(7), "valid")).round(3)


A, B, C = motion(1), motion(2), motion(3)
TIMES = DT * np.arange(len(A))
VELOCITY = np.concatenate([[0], np.cumsum(A[1:] + A[:-1]) * DT / 2])


def along(values, width, form):
    rows = (values[i : i + width] for i in range(0, len(values), width))
    return "".join("".join(form.format(v) for v in row) + "\n" for row in rows)


def down(*columns, parting=" ", form="{:.4f}"):
    return "".join(parting.join(map(form.format, r)) + "\n" for r in zip(*columns, strict=True))


def peer(a, direction="090"):
    return (
        f"PEER RECORD\nSOMEWHERE 01/01/90, A SITE, {direction} (STATION 1)\n"
        f"ACCELERATION TIME HISTORY IN UNITS OF G\nNPTS= {len(a)}, DT= .0100 SEC\n"
    ) + along(a / 980.665, 5, "{:15.7E}")


def esm(a, stream="HNE"):
    return (
        f"EVENT_NAME: TEST\nSTATION_CODE: AAA\nVS30_M/S: 300\nSAMPLING_INTERVAL_S: 0.010000\n"
        f"NDATA: {len(a)}\nSTREAM: {stream}\nUNITS: cm/s^2\nINSTRUMENT: ACCELEROMETER\n"
        f"PGA_CM/S^2: {abs(a).max():.6f}\nDATA_TYPE: ACCELERATION\nUSER5: \n"
    ) + along(a, 1, "{:.6f}")


def csmip(a, channel=" 90 DEG", units="SEC.  (UNITS: CM/SEC/SEC)"):
    return (
        f"CORRECTED ACCELEROGRAM   1-S1-1.01       CHAN  1: {channel}     FROM\nA SITE\n"
        f"PEAK ACCELERATION = {abs(a).max():9.3f}    CM/SEC/SEC  AT   1.0   SEC.\n    1    1\n"
        f" {len(a)} POINTS OF ACCEL DATA EQUALLY SPACED AT  .010 {units}\n"
        + along(a, 8, "{:10.3f}")
        + f" {len(a)} POINTS OF VELOC DATA EQUALLY SPACED AT  .010 SEC.  (UNITS: CM/SEC)\n"
        + along(a / 9, 8, "{:10.3f}")
        + "/&  ----------  END OF DATA FOR CHANNEL  1  ----------\n"
    )


def knet(a, direction="E-W"):
    return (
        "Origin Time       2018/01/24 19:51:00\nStation Code      AAA001\n"
        f"Sampling Freq(Hz) 100Hz\nDuration Time(s)  {len(a) // 100}\n"
        f"Dir.              {direction}\nScale Factor      2000(gal)/2000000\n"
        f"Max. Acc. (gal)   {abs(a - a.mean()).max():.3f}\nMemo.             \n"
    ) + along(1000 * a - 12000, 8, "{:8.0f} ")


def geonet(a):
    text = ["Corrected accelerogram made for a test", "Site ABCD", *[""] * 7]
    text += [f"Number of points {len(a)}", "Instrument corrected data at 0.010 sec intervals", ""]
    text += ["Component N10E", "Acceleration:  peak 1.0 mm/s/s", "Velocity:", "Displacement:"]
    text += ["0"] * 3 + [f"0 0 0 {len(a)} {len(a)} {len(a)}"] + ["0"] * 6
    return "\n".join(text) + "\n" + 3 * along(GAL * a, 10, "{:8.2f}")


def timed(a):
    return f"NPTS = {len(a)}\nTime (s),Acc (cm/s2)\n" + down(DT * np.arange(len(a)), a, parting=",")


def flowing(a):
    return f"{len(a)} points at 0.01 sec intervals, in gal\n" + along(a, 6, "{:13.5E}")


WRITERS = peer, esm, csmip, knet, geonet, timed, flowing


@pytest.fixture
def read(tmp_path):
    def read(content, name="record", **options):
        (tmp_path / name).write_bytes(content.encode())
        return read_record(tmp_path / name, **options)

    return read


@pytest.mark.parametrize("write", WRITERS)
def test_what_is_written_is_read(read, write):
    for seed in range(8):
        a = motion(seed, 100 * (1 + seed % 3))
        text = write(a) + "End of record\n" * (seed % 2)
        record = read(text.replace("\n", ("\n", "\r\n", "\r")[seed % 3]))
        expected = a - a.mean() if write is knet else a
        assert (record.dt, record.vertical) == (DT, False)
        assert record.accelerations == approx(GAL * expected, abs=0.01)


def damaged(text, draw):
    lines = text.splitlines(True)
    at, line = draw.randrange(len(text)), draw.randrange(len(lines))
    return draw.choice(
        [
            text[:at],
            text[: -draw.randint(2, 9)],
            text[:at] + draw.choice("xO?*\0é") + text[at + 1 :],
            "".join(lines[:line] + lines[line + 1 :]),
            "".join(lines[: line + 1] + lines[line:]),
            "".join([*lines[:line], draw.choice(["NaN\n", "1e999\n", "****\n"]), *lines[line:]]),
        ]
    )


@pytest.mark.parametrize("write", WRITERS)
def test_a_damaged_file_gives_the_right_record_or_a_refusal(read, write):
    draw, whole, refusals = random.Random(write.__name__), read(write(A)), 0
    for _ in range(150):
        try:
            record = read(text := damaged(write(A), draw))
        except RecordError:
            refusals += 1
            continue
        assert record.dt == DT, text
        assert record.accelerations == approx(whole.accelerations, abs=0.01), text
    assert refusals > 40


GIVEN = {"unit": "cm/s2", "time_step": DT}
SAYS = "dt = 0.01 s, units: gal\n"
INDEX = np.arange(1, len(A) + 1)
ORDINARY = {
    "eight a line": (along(A, 8, "{:10.3f}"), GIVEN),
    "numbers that touch": (along(A, 6, "{: .5E}").replace(" ", " ", 1), GIVEN),
    "three a line, the last short": (along(A, 3, "{:10.3f}"), GIVEN),
    "two a line, counted": ("NPTS = 200\n" + along(A, 2, "{:10.3f}"), GIVEN),
    "a title of five words": ("Kobe Japan 1995 Nishi Akashi\n" + along(A, 5, "{:10.3f}"), GIVEN),
    "one line": (",".join(map(str, A)), GIVEN),
    "pairs": (along(np.column_stack([TIMES, A]).ravel(), 6, "{:10.3f}"), {"unit": "cm/s2"}),
    "components": (SAYS + "N-S E-W U-D\n" + down(B, A, C), {"component": 2}),
    "two components": (SAYS + "H1,H2\n" + down(A, B, parting=","), {}),
    "components, bare": (down(B, A, C), {**GIVEN, "component": 2}),
    "timed components": (down(TIMES, B, A, C), {"unit": "cm/s2", "component": 2}),
    "a row of units": (
        "t;X;Y\ns;g;cm/s²\n" + down(TIMES, B, A, parting=";"),
        GIVEN | {"component": 2},
    ),
    "three motions": ("Time (s)  Vel (cm/s)  Acc (cm/s2)\n" + down(TIMES, VELOCITY, A), {}),
    "three motions, by letter": ("t d v a\n" + down(TIMES, B, VELOCITY, A), {"unit": "cm/s2"}),
    "three motions, bare": (down(TIMES, A, VELOCITY), {"unit": "cm/s2"}),
    "numbered rows": ("No,Time,Acc (gal)\n" + down(INDEX, TIMES, A, parting=","), {}),
    "an index from pandas": (",t,acc (gal)\n" + down(INDEX - 1, TIMES, A, parting=","), {}),
    "an index alone": (SAYS + down(INDEX, A), {}),
    "time second": ("acc (gal),time (s)\n" + down(A, TIMES, parting=","), {}),
    "milliseconds": ("time_ms,acc_cm_s2\n" + down(1000 * TIMES, A, parting=","), {}),
    "a late start": (down(TIMES + 3600, A), {"unit": "cm/s2"}),
    "decimal commas": (SAYS + down(A).replace(".", ","), {}),
    "a rate": ("Sampling rate: 100 Hz\nAcceleration in gal\n" + down(A), {}),
    "a step in a cell": ("Time step (s),0.01\nUnits,cm/s2\n" + down(A), {}),
    "a footer": (SAYS + down(A) + "-----\nMax,45.1\n*** End of data ***\n", {}),
    "a site's velocity": ("Vs30 = 350 m/s\nPGV = 20 cm/s\n" + SAYS + down(A), {}),
    "PEER's line over columns": ("NPTS=200, DT=0.01 SEC\n" + down(TIMES, A), {"unit": "cm/s2"}),
    "CSMIP in lower case": (csmip(A, units="sec, in cm/sec2. (8f10.3)").lower(), {}),
    "the second CSMIP channel": (csmip(B) + csmip(A), {"component": 2}),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_ordinary_files(read, name):
    content, options = ORDINARY[name]
    record = read(content, **options)
    assert (record.dt, record.accelerations) == (DT, approx(GAL * A, abs=0.01))


@pytest.mark.parametrize(("rate", "decimals"), [(256, 4), (256, 3), (128, 3), (60, 3), (300, 3)])
def test_rounded_times(read, rate, decimals):
    rows = [f"{i / rate:.{decimals}f} {a}\n" for i, a in enumerate(A)]
    assert read("".join(rows), unit="cm/s2").dt == approx(1 / rate, rel=1e-9)
    with pytest.raises(RecordError, match="equal steps"):
        read("".join(rows[:90] + rows[91:]), unit="cm/s2")


MISLEADING = {
    "ESM velocities": (esm(A).replace("ACCELERATION", "VELOCITY"), "velocity"),
    "ESM in cm": (esm(A).replace("cm/s^2", "cm"), "displacement"),
    "ESM spectrum": (esm(A).replace("ACCELERATION", "ACCELERATION RESPONSE SPECTRUM"), "spectrum"),
    "a unit of velocity": ("Accumoli accelerometer\nUnits: cm/s\n" + down(A), "velocity"),
    "a column of velocities": ("Time (s),v (cm/s)\n" + down(TIMES, A, parting=","), "velocity"),
    "a column of displacements": ("t (s)\tu (mm)\n" + down(TIMES, A), "displacement"),
    "a spectrum": ("Period (s),Sa (cm/s2)\n" + down(TIMES, abs(A), parting=","), "spectrum"),
    "velocity by letter": ("t v\n" + down(TIMES, VELOCITY), "velocity"),
    "displacement in Spanish": ("Tiempo Desplazamiento\n" + down(TIMES, B), "displacement"),
    "a scale factor": ("Scale factor: 0.001\n" + down(TIMES, A), "gives a factor"),
    "a multiplier": ("Multiply by 0.1\n" + down(TIMES, A), "gives a factor"),
    "count, then step": ("200\n0.01\n" + down(A), "count of points"),
    "step, then count": ("0.01\n200\n" + down(A), "count of points"),
    "a count that is wrong": ("2688\n" + down(A), "count of points"),
    "a step alone": ("0.01\n" + down(A), "time step"),
    "count and step on a line": ("200 0.01\n" + along(A, 5, "{:10.3f}"), "not a PEER"),
    "another unit": ("acc (m/s2)\n" + down(A), "in m/s2, not cm/s2"),
    "feet": ("acc (ft/s2)\n" + down(A), "in ft/s2, not cm/s2"),
    "milli-g": ("acc (mg)\n" + down(A), "not read"),
    "a multiple": ("units: 0.1 gal\n" + down(A), "not read"),
    "another rate": ("200 samples per second\n" + down(A), "0.005 s, not 0.01"),
    "another interval": ("SAMPLING INTERVAL (sec) : 0.02\n" + down(A), "0.02 s, not 0.01"),
    "three bare columns": (down(A, B, C), "one record or several components"),
    "six bare columns": (down(A, B, C, -B, -A, -C), "one record or several components"),
    "one above another": ("# NS\n" + down(A) + "# EW\n" + down(B), "one record in a file"),
    "velocity first": (down(TIMES, VELOCITY, A), "integral"),
    "a wrong scale": (knet(A).replace("2000(", "200("), "peak"),
    "an unknown format": ("Corrected accelerogram\nof some kind\n1 2 3\n", "ESM, CSMIP.*K-NET"),
}


@pytest.mark.parametrize("name", MISLEADING)
def test_misleading_files_are_refused(read, name):
    content, cause = MISLEADING[name]
    with pytest.raises(RecordError, match=cause):
        read(content, **GIVEN)


def test_a_name_that_speaks_of_velocity(read):
    with pytest.raises(RecordError, match="velocity"):
        read(down(A), "kobe_vel.txt", **GIVEN)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        *((peer(A, direction), {}) for direction in ("UP", "DWN", "V", "HNZ")),
        (esm(A, "HGZ"), {}),
        (csmip(A, "UP"), {}),
        (knet(A, "U-D"), {}),
        (knet(A, "6"), {}),
        (SAYS + "N-S E-W U-D\n" + down(A, B, C), {"component": 3}),
        (SAYS + "Component: vertical\n" + down(A), {}),
    ],
    ids=range(10),
)
def test_vertical_components_are_known(read, content, options):
    assert read(content, **options).vertical


@pytest.mark.parametrize("content", ["1\n2\n3 hunter\n4\n", "hunter: x\n", peer(A) + "1 hunter\n"])
def test_a_refusal_quotes_no_word_of_the_file(read, content):
    with pytest.raises(RecordError) as refusal:
        read(content)
    assert "hunter" not in str(refusal.value)


def test_every_named_record_is_horizontal():
    assert [name for name in NAMED if read_record(name).vertical] == []
