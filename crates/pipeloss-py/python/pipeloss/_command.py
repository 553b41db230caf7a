"""The `pipeloss` command."""

import signal
import sys

from ._core import command


def main() -> int:
    """Run the command on this process's arguments."""
    # Python would hold Ctrl-C back until the command had ended.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return command(["pipeloss", *sys.argv[1:]])
