from types import SimpleNamespace

import numpy as np
import plotly.graph_objects as go
import pytest

from rcbook import KN, catalogue


@pytest.fixture
def altered():
    """The answers of a lesson's open calculation, in N and mm, after a student's edit."""

    def answers(name, old, new, **values):
        code = next(c for c in catalogue.code_of(catalogue.notebook_path(name)) if "by_hand" in c)
        assert old in code
        names = {"np": np, "go": go, "KN": KN, "book": SimpleNamespace(in_the_open=lambda f: f)}
        names["beside"] = lambda *_, **found: found
        exec(code[code.index("@book") :].replace(old, new), names)
        return names["by_hand"](catalogue.load_topic(name).run(values))[1]

    return answers
