"""Where a design can be opened next, as the form lists it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from rcbook import catalogue
from rcbook.core.errors import Refusal
from rcbook.core.fields import as_text
from rcbook.core.inputs import Inputs
from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver, Topic


def hand_overs(
    topic: Topic[Any, Any], inputs: Inputs, sheet: Sheet[Any, Any] | None
) -> Iterator[HandOver]:
    """Those that need results wait for the sheet of a long run."""
    for way in topic.opens_in:
        if isinstance(way, str):
            yield HandOver(way, inputs.in_use())
        elif sheet:
            yield from way(sheet)


def carried(hand_over: HandOver, model: type[Inputs]) -> dict[str, str]:
    """The texts that the other notebook takes, and has a use for."""
    texts = {k: as_text(v) for k, v in hand_over.values.items() if k in model.fields()}
    with suppress(Refusal):
        unused = model(**texts).unused()
        texts = {name: text for name, text in texts.items() if name not in unused}
    return texts


def listed(
    topic: Topic[Any, Any], inputs: Inputs, sheet: Sheet[Any, Any] | None, labels: Mapping[str, str]
) -> list[dict[str, Any]]:
    by_notebook: dict[str, list[HandOver]] = {}
    for each in hand_overs(topic, inputs, sheet):
        by_notebook.setdefault(each.notebook, []).append(each)
    source = " ".join(filter(None, (topic.method.title, labels["case"].strip())))

    def member(each: HandOver, model: type[Inputs]) -> dict[str, Any]:
        texts = carried(each, model)
        return {
            "member": each.member,
            "origin": {"from": source, "note": each.note, "texts": texts},
            "labels": {**labels, "case": labels["case"] or each.member},
            "without": [k for k in inputs.given() if k in each.values and k not in model.fields()],
        }

    others = {name: catalogue.load_topic(name) for name in catalogue.names() if name in by_notebook}
    return [
        {
            "notebook": name,
            "title": others[name].method.title,
            "members": [member(each, others[name].inputs) for each in members],
        }
        for name, members in by_notebook.items()
        if name in others
    ]
