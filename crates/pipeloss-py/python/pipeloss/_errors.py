"""The exceptions and the warning."""

import re
import sys
import warnings
from collections.abc import Iterable
from types import FrameType

DICT_CASE = "case dict"
FITTED_FLUID = "fitted fluid"


def without_lines(message: str) -> str:
    """Drop the line numbers of a case that was a dict, or of a fit, whose text the user never saw."""
    return re.sub(rf"(?:\./)?({DICT_CASE}|{FITTED_FLUID}), line \d+", r"\1", message)


class PipelossError(Exception):
    """Every error that pipeloss raises."""


class InputError(PipelossError, ValueError):
    """An argument or a table that gives no result."""

    def __init__(self, message: str) -> None:
        # A flag can be given twice, and a keyword cannot: its dicts are joined.
        count = 1
        while count:
            message, count = re.subn(r"\b(column|unit)=(\{[^{}]*)\} \1=\{", r"\1=\2, ", message)
        super().__init__(message.replace('"} unit={', '"}, unit={'))


class CaseError(InputError):
    """A case that cannot be read. `key` is the path to the fault, as in `segment.1.diameter`."""

    def __init__(self, message: str, key: str = "") -> None:
        message = without_lines(message)
        if message.startswith(FITTED_FLUID) and "`density` is missing" in message:
            message = 'the fit has no density; give fit() or as_fluid() one, as in density="870 kg/m3"'
        super().__init__(message)
        self.key = key


class SolveError(PipelossError):
    """A case that was read, and has no solution."""


class NotFittedError(PipelossError, ValueError, AttributeError):
    """An estimator that was used before `fit`."""


class PipelossWarning(UserWarning):
    """Something to know before relying on a result."""


def warn(messages: Iterable[str]) -> None:
    """Issue each warning from the line of the user's code that led to it."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(without_lines(message), PipelossWarning, stacklevel=level)
