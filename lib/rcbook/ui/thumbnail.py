"""A small picture of a topic: the lines and shapes of its first drawing, as SVG without text."""

from functools import cache

from rcbook.catalogue import load_exhibits, load_topic
from rcbook.figures.exhibit import OVERVIEW
from rcbook.figures.svg import Picture


@cache
def thumbnail(notebook: str) -> str:
    sheet = load_topic(notebook).run({})
    exhibits = sorted(load_exhibits(notebook), key=lambda exhibit: exhibit.after != OVERVIEW)
    made = (exhibit.make(sheet) for exhibit in exhibits)
    pictures = (Picture(each, 320, 180, side=8, end=8) for each in made if isinstance(each, dict))
    return next(picture.svg(weight=0.6) for picture in pictures if not picture.is_empty)
