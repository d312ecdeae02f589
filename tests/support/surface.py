"""The names that programs, schedules, links and copied notebooks may rely on.

At a release, from tests/: python -m support.surface
"""

import inspect
import json
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from rcbook import catalogue
from rcbook.catalogue import load_exhibits
from rcbook.cli import main
from rcbook.core.fields import Choice, as_text

RECORD = Path(__file__).parent.parent / "released" / "names.json"
MODULES = ["core", "ui", "design.explore", "mechanics", "mechanics.frames", "mechanics.dynamics"]


def surface():
    found = {
        f"rcbook {name}": [flag for each in command.params for flag in each.opts]
        for name, command in main.commands.items()
    }
    found |= {f"rcbook.{name}": list(exports(f"rcbook.{name}")) for name in MODULES}
    found["rcbook"] = list(exports("rcbook"))
    return found | {name: list(topic_names(name)) for name in catalogue.names()}


def exports(module_name):
    module = import_module(module_name)
    for name in module.__all__:
        yield name
        if inspect.isfunction(function := getattr(module, name)):
            yield from (f"{name}({each})" for each in inspect.signature(function).parameters)


def topic_names(notebook):
    topic = catalogue.load_topic(notebook)
    sheet = topic.run({})
    # A topic that is written in its notebook has no package.
    if find_spec(package := f"rcbook.design.{notebook.replace('/', '.')}"):
        yield from exports(package)
    for name, field in topic.inputs.fields().items():
        # A stored schedule that leaves an input out relies on its default and its unit.
        yield f"input {name} = {as_text(topic.inputs.defaults()[name])} {field.unit}".rstrip()
        if isinstance(field, Choice):
            yield from (f"option {name} = {option}" for option in field.options)
    yield from (f"result {name} {unit}".rstrip() for name, unit in sheet.units.items())
    yield from (f"check {check.name}" for check in sheet.checks)
    yield from (f"show {each.key}" for each in (*sheet.parts, *load_exhibits(notebook)))


def record():
    """Adds today's names to the record, and removes none."""
    kept = json.loads(RECORD.read_bytes()) if RECORD.exists() else {}
    for owner, names in surface().items():
        kept[owner] = list(dict.fromkeys(kept.get(owner, []) + names))
    lines = (f"{json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}" for k, v in kept.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


if __name__ == "__main__":
    record()
