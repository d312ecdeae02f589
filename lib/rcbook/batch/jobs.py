"""A job is all that one report needs, so that it can be made here or on another machine."""

import json
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from rcbook.batch.fingerprint import digest, digest_of
from rcbook.batch.kernel import Kernels
from rcbook.catalogue import notebook_path
from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.font import font_face
from rcbook.core.inputs import Inputs
from rcbook.core.us.units import SI


class Upload(NamedTuple):
    name: str
    content: bytes


class Job(NamedTuple):
    notebook: str
    values: dict[str, Value]
    """The validated inputs that the case names."""
    uploads: dict[str, Upload]
    """The file behind each `File` input. The kernel reads this copy, never the original."""
    timeout: float | None
    shared: bool
    """Whether it is one of a batch, whose folder holds the font once."""
    units: str = SI

    def digest(self) -> str:
        contents = {name: digest(upload.content) for name, upload in self.uploads.items()}
        return digest_of(self.notebook, self.values, contents, self.shared, self.units)


class Made(NamedTuple):
    notebook: str
    result: dict[str, Any]
    report_body: str
    attachments: dict[str, str]


def uploads(inputs: Inputs) -> dict[str, Upload]:
    return {name: Upload(path.name, path.read_bytes()) for name, path in inputs.files().items()}


def attempt(kernels: Kernels, job: Job) -> Made | str:
    """What the job made, or why it made nothing."""
    try:
        return _make(kernels, job)
    except Refusal as refusal:
        return str(refusal)
    except Exception as error:
        return f"rcbook failed: {error!r}"


def _make(kernels: Kernels, job: Job) -> Made:
    # These take seconds to load, and a dask scheduler stands still while it reads a job.
    from papermill.translators import PythonTranslator

    from rcbook.batch.execute import handed_over, run_notebook

    with tempfile.TemporaryDirectory(prefix="rcbook") as scratch, kernels.borrow() as kernel:
        copies = {}
        for name, upload in job.uploads.items():
            copy = Path(scratch, name, upload.name).resolve()
            copy.parent.mkdir()
            copy.write_bytes(upload.content)
            copies[name] = str(copy)
        path = notebook_path(job.notebook)
        notebook = run_notebook(kernel, path, job.values | copies, job.timeout, job.units)
    # The notebook is to name the user's files, which will still be there, and not the copies.
    changes = {
        spelt(copy): spelt(job.values[name])
        for name, copy in copies.items()
        for spelt in (PythonTranslator.translate, str)
    }
    if job.shared:
        # Without the font, a notebook's formulas are set in the system's own maths font.
        changes[font_face()] = ""
    found = handed_over(notebook)
    handed = json.loads(_as_json(found, changes))
    del found["report"]
    # nbformat would indent every number of every figure, at a cost that a batch notices.
    text = _as_json(notebook, changes)
    return Made(text, handed["result"], handed["report"], handed["attachments"])


def _as_json(node: object, changes: Mapping[str, str]) -> str:
    text = json.dumps(node)
    for old, new in changes.items():
        text = text.replace(json.dumps(old)[1:-1], json.dumps(new)[1:-1])
    return text
