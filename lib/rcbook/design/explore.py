"""The released address of `rcbook.explore`."""

from rcbook.explore import *  # noqa: F403
from rcbook.explore import __all__ as __all__
