"""Results: the command's JSON with its names as attributes, and its other forms as methods."""

import copy
import copyreg
import csv
import html
import io
import json
import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ._core import Friction, Outcome
from ._errors import InputError, PipelossError, warn, without_lines
from ._quantities import file_path

if TYPE_CHECKING:
    import pandas

Path = str | os.PathLike[str]


def _pandas() -> Any:
    try:
        import pandas
    except ImportError:
        raise PipelossError("a DataFrame needs pandas; run `pip install pandas`") from None
    return pandas


def _cell(text: str) -> Any:
    """A number or a truth value, if the text is one."""
    try:
        value = json.loads(text, parse_constant=str)
    except ValueError:
        return text or None
    return value if isinstance(value, (int, float)) else text


def _typed(cells: tuple[str, ...]) -> list[Any]:
    """A column's values. In one that holds text, a name such as `1e3` stays as it is."""
    values = [_cell(cell) for cell in cells]
    return [cell or None for cell in cells] if any(isinstance(value, str) for value in values) else values


class Record(dict[str, Any]):
    """A dict whose keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"there is no `{name}`, only {', '.join(self)}") from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


def _reduce_friction(friction: Any) -> tuple[Any, ...]:
    names = ("fanning", "darcy", "fanning_low", "fanning_high", "warnings")
    return Record, ({name: getattr(friction, name) for name in names},)


copyreg.pickle(Friction, _reduce_friction)


class Rows(list[Any]):
    """A list of records."""

    def to_dataframe(self) -> "pandas.DataFrame":
        """A row for each record. A nested key is a column such as `terms.friction_pa`."""
        return _pandas().json_normalize(list(self))

    to_pandas = to_dataframe


def _record(pairs: list[tuple[str, Any]]) -> Record:
    def is_rows(value: Any) -> bool:
        return isinstance(value, list) and all(isinstance(item, Record) for item in value)

    return Record((key, Rows(value) if is_rows(value) else value) for key, value in pairs)


class Result(Record):
    """A job's result. It equals the command's JSON, and prints as the command's text."""

    warnings: list[str]

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(json.loads(outcome.json(), object_pairs_hook=_record))
        self["warnings"] = [without_lines(warning) for warning in self["warnings"]]
        self._outcome = outcome
        warn(outcome.warnings())

    def __repr__(self) -> str:
        warnings = "".join(f"\nwarning: {without_lines(text)}" for text in self._outcome.warnings())
        return (self._outcome.text() + warnings).rstrip()

    def _repr_html_(self) -> str:
        try:
            plots = self.to_svg()
        except InputError:
            plots = ""
        return f"<pre>{html.escape(repr(self))}</pre>{plots}"

    def __copy__(self) -> "Result":
        return self._with(self)

    def __deepcopy__(self, memo: dict[int, Any]) -> "Result":
        return self._with(copy.deepcopy(dict(self), memo))

    def _with(self, items: dict[str, Any]) -> "Result":
        """A copy, which shares the outcome, since that never changes, and does not warn again."""
        twin = type(self).__new__(type(self))
        twin.update(items)
        twin._outcome = self._outcome
        return twin

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the numbers alone, so that a result can leave a worker process."""
        return Record, (dict(self),)

    def to_json(self) -> str:
        """The command's JSON."""
        return self._outcome.json()

    def to_csv(self) -> str:
        """The command's CSV: the main table, in SI."""
        return self._outcome.csv()

    def to_dataframe(self, table: str | None = None) -> "pandas.DataFrame":
        """The main table with the CSV's headers, or the list of records that `table` names."""
        if table is None:
            # pandas's own parser can lose a float's last bit.
            header, *cells = csv.reader(io.StringIO(self.to_csv()))
            columns = map(_typed, zip(*cells, strict=True))
            return _pandas().DataFrame(list(zip(*columns, strict=True)), columns=header)
        rows = self.get(str(table))
        if not isinstance(rows, Rows):
            known = [key for key, value in self.items() if isinstance(value, Rows)]
            raise InputError(f"there is no table `{table}`, only {', '.join(known)}")
        return rows.to_dataframe()

    to_pandas = to_dataframe

    def to_svg(self) -> str:
        """The plots, as one image."""
        return self._outcome.svg()

    def save_plot(self, path: Path) -> None:
        """Write the plots as SVG. Like every `save_…`, it refuses to overwrite a file that was read."""
        if file_path("path", path).lower().endswith((".png", ".jpg", ".jpeg", ".pdf")):
            raise InputError(f"cannot write {path}: plots are SVG, so end its name with .svg")
        self._save(path, self.to_svg())

    def _save(self, path: Path, contents: str) -> None:
        self._outcome.save(file_path("path", path), contents)


class LineResult(Result):
    """A line's answer, or a sweep, which has a record for each point in `sweep`, in place of the rest."""

    pressure_drop_pa: float
    flow_rate_m3_s: float
    trust: Record
    checks: Rows
    segments: Rows
    sweep: Rows

    def to_html(self) -> str:
        """The report: a page with the verdict, band, plots, inputs and methods."""
        return self._outcome.report()

    def save_report(self, path: Path) -> None:
        """Write the report."""
        self._save(path, self.to_html())


@dataclass(frozen=True)
class FluidText:
    """A fitted fluid, as the text of the file that `Fit.save_fluid` would write."""

    toml: str


class PickledFit(Record):
    """A fit's numbers and its best law, which can still stand as a case's `fluid` in another process."""

    _fluid: FluidText | InputError

    def as_fluid(self, **keys: Any) -> dict[str, Any]:
        """A case's `fluid` from the best law, with `keys` such as `density` beside it."""
        if isinstance(self._fluid, InputError):
            raise self._fluid
        if {"sample", "model"} & set(keys):
            raise InputError("a pickled fit keeps only its best law; call as_fluid() before pickling")
        return {"file": self._fluid, **keys}


class Fit(Result):
    """The fits of a file. It can stand as a case's `fluid`, which then takes its best law."""

    def as_fluid(self, sample: str | None = None, model: str | None = None, **keys: Any) -> dict[str, Any]:
        """A case's `fluid` from one sample and law, with `keys` such as `density` beside it."""
        return {"file": FluidText(self._toml(sample, model)), **keys}

    def save_fluid(self, path: Path, sample: str | None = None, model: str | None = None) -> None:
        """Write a fluid file, for a case to name."""
        self._save(path, self._toml(sample, model))

    def _toml(self, sample: object = None, model: object = None) -> str:
        return self._outcome.fluid(*(None if name is None else str(name) for name in (sample, model)))

    def __reduce__(self) -> tuple[Any, ...]:
        fluid: FluidText | InputError
        try:
            fluid = FluidText(self._toml())
        except InputError as error:
            fluid = error
        return PickledFit, (dict(self),), {"_fluid": fluid}
