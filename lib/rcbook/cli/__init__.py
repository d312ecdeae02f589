"""The `rcbook` command. Exit status: 0 all pass, 1 a check fails, 2 bad input or a case not run."""

import io
import os
import sys
from typing import Any

# Before numpy loads. Our matrices are small, and on a busy machine threads slow them tenfold.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import click

from rcbook import __version__
from rcbook.cli.browse import lab, list_, new, serve, template
from rcbook.cli.cases import check_, report
from rcbook.cli.classes import exercises, mark
from rcbook.cli.common import say
from rcbook.core.errors import Refusal
from rcbook.schedules.cases import EXIT_STATUS


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in sys.stdout, sys.stderr:
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        try:
            return super().invoke(ctx)
        except (Refusal, OSError) as error:
            say(str(error))
        except KeyboardInterrupt:
            say("interrupted")
        except Exception as error:
            if isinstance(error, click.ClickException | click.exceptions.Exit):
                raise
            # Python's own status for a crash is 1, which here means that a check fails.
            say(f"rcbook failed: {error!r}")
        sys.exit(EXIT_STATUS["error"])


@click.group(
    cls=_Commands,
    commands=[serve, lab, new, list_, template, check_, report, exercises, mark],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="rcbook")
def main() -> None:
    """A workbook for the seismic design of reinforced concrete."""
