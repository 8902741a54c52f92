"""The `paretoshop` command."""

import gc
import os
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import click

from paretoshop.formats.scratch import ScratchSpaceError
from paretoshop.model.bulk import in_bulk
from paretoshop.model.errors import InputError

EXIT_INTERRUPTED = 130  # 128 + SIGINT, as a shell reports it

# A command is the function of its name in the module of its name. The summaries stand here so that
# listing the commands loads none of them: Numba and FastAPI are slow to import.
COMMANDS = {
    "serve": "Start the web app.",
    "worker": "Carry out a server's runs, as a Celery worker.",
    "check": "Check the settings, the database and the broker.",
    "backup": "Write all stored data to a file, also while runs go on.",
    "restore": "Fill the database from a backup.",
    "solve": "Find the best trade-offs for a file of jobs.",
    "replan": "Carry a plan into today, after what has happened since.",
    "why": "Show what held a job of a plan.",
    "protect": "Make a late job on time, and show who pays.",
    "deliver": "Say when a new order could be complete.",
    "load": "Show the work centres' load, and the bottleneck.",
    "study": "Compare algorithms over instances and seeds, or rerun a paper.",
    "convert": "Print a file of jobs as Instance JSON, or write it as CSV or xlsx.",
    "template": "Give a file of jobs to fill in.",
    "generate": "Print a random instance, made as in a paper.",
    "algorithms": "List the algorithms and their parameters.",
}


class BadInput(click.ClickException):
    exit_code = 2


def _import_for_good(name: str) -> ModuleType:
    """Modules are never garbage, so the collector is spared them, now and at the exit."""
    if name not in sys.modules:
        with in_bulk():
            import_module(name)
            gc.freeze()
    return sys.modules[name]


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(_import_for_good(f"{__name__}.{cmd_name}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        if sys.stderr is None:  # closed, as by 2>&-
            sys.stderr = Path(os.devnull).open("w", encoding="utf-8", errors="replace")  # noqa: SIM115
        try:
            return super().invoke(ctx)
        except InputError as error:
            raise BadInput(str(error)) from None
        except ScratchSpaceError as error:
            raise click.ClickException(str(error)) from None
        except KeyboardInterrupt:
            sys.exit(EXIT_INTERRUPTED)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="paretoshop")
def main() -> None:
    """Schedule jobs with several objectives, and see the trade-offs between them."""
