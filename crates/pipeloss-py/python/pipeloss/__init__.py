"""How much pressure a pipeline loses, and how far to trust that number.

Each function is one of the `pipeloss` command's jobs, and gives the same numbers. A quantity is text
with its unit, as in `"12 in"`, or a pint quantity. Results are in SI, with the unit in each name.
"""

from ._core import VERSION, Friction, friction
from ._errors import (
    CaseError,
    InputError,
    NotFittedError,
    PipelossError,
    PipelossWarning,
    SolveError,
)
from ._jobs import annular, calibrate, fit, gas, line, models, profile, rank, sweep
from ._results import Fit, LineResult, Record, Result, Rows
from ._svr import SVR

__version__ = VERSION
__all__ = [
    "SVR",
    "CaseError",
    "Fit",
    "Friction",
    "InputError",
    "LineResult",
    "NotFittedError",
    "PipelossError",
    "PipelossWarning",
    "Record",
    "Result",
    "Rows",
    "SolveError",
    "annular",
    "calibrate",
    "fit",
    "friction",
    "gas",
    "line",
    "models",
    "profile",
    "rank",
    "sweep",
]
