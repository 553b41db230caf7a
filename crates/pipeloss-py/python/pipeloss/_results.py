"""Results: the command's JSON with its names as attributes, and its other forms as methods."""

import csv
import html
import io
import json
import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ._core import Outcome
from ._errors import InputError, PipelossError, warn, without_lines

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


class Record(dict[str, Any]):
    """A dict whose keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"there is no `{name}`, only {', '.join(self)}") from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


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
            return _pandas().DataFrame([[_cell(cell) for cell in row] for row in cells], columns=header)
        rows = self.get(table)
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
        self._outcome.save(path, self.to_svg())


class LineResult(Result):
    """A line's answer, or a sweep, which has `points` in place of the rest."""

    pressure_drop_pa: float
    flow_rate_m3_s: float
    trust: Record
    checks: Rows
    segments: Rows

    def to_html(self) -> str:
        """The report: a page with the verdict, band, plots, inputs and methods."""
        return self._outcome.report()

    def save_report(self, path: Path) -> None:
        """Write the report."""
        self._outcome.save(path, self.to_html())


@dataclass(frozen=True)
class FluidText:
    """A fitted fluid, as the text of the file that `Fit.save_fluid` would write."""

    toml: str


class Fit(Result):
    """The fits of a file. It can stand as a case's `fluid`, which then takes its best law."""

    def as_fluid(self, sample: str | None = None, model: str | None = None, **keys: Any) -> dict[str, Any]:
        """A case's `fluid` from one sample and law, with `keys` such as `density` beside it."""
        return {"file": FluidText(self._outcome.fluid(sample, model)), **keys}

    def save_fluid(self, path: Path, sample: str | None = None, model: str | None = None) -> None:
        """Write a fluid file, for a case to name."""
        self._outcome.save(path, self._outcome.fluid(sample, model))
