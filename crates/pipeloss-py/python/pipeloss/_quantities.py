"""Python values as the text that the libraries parse."""

import numbers
import os
from typing import Any

from ._errors import InputError

# Tried in order. A temperature keeps its scale, since only its key says if it is a difference.
_OWN_SCALES = {"degree_Celsius": "degC", "degree_Fahrenheit": "degF"}
_SI_UNITS = {
    "m": "m",
    "m/s": "m/s",
    "m**3/s": "m3/s",
    "kg/s": "kg/s",
    "kg/m**3": "kg/m3",
    "Pa": "Pa",
    "Pa/m": "Pa/m",
    "Pa*s": "Pa.s",
    "m**2/s": "m2/s",
    "1/s": "1/s",
    "s": "s",
    "K": "K",
    "W": "W",
    "W/m/K": "W/m/K",
    "W/m**2/K": "W/m2/K",
    "J/kg/K": "J/kg/K",
    "kg/mol": "kg/mol",
    "mol/s": "mol/s",
    "N/m": "N/m",
}


def is_pint(value: object) -> bool:
    """Whether this is a pint quantity, without importing pint."""
    return hasattr(value, "m_as") and hasattr(value, "dimensionality")


def units_of(name: str, quantity: Any) -> dict[str, float]:
    """A pint quantity's units and their powers. Those that pint and a pipeliner read apart are refused."""
    units = dict(quantity.unit_items()) if hasattr(quantity, "unit_items") else dict(quantity._units)
    # The oil barrel, the dry one and the others have an underscore; a registry may redefine the plain one.
    has_barrel = any(unit.endswith("barrel") and "_" not in unit for unit in units)
    if has_barrel and round(gallons := type(quantity)(1, "barrel").m_as("gallon"), 1) != 42:
        raise InputError(
            f"`{name}` is in pint's `bbl`, which is {gallons:g} US gallons and not the oil barrel of 42; "
            'use `oil_bbl`, or text such as "20000 bbl/d"'
        )
    if "mil" in units and quantity.dimensionless:
        raise InputError(f"`{name}` is in pint's `mil`, which is an angle; a thousandth of an inch is `thou`")
    return units


def split(name: str, quantity: Any) -> tuple[Any, str]:
    """A pint quantity's magnitude, and a unit for it that the libraries know."""
    units = units_of(name, quantity)
    if units == {"percent": 1}:
        return quantity.magnitude, "%"
    if quantity.dimensionless:
        is_angle = "degree" in units
        return (quantity.magnitude, "deg") if is_angle else (quantity.m_as("dimensionless"), "")
    for scale, symbol in _OWN_SCALES.items():
        if units == {scale: 1}:
            return quantity.magnitude, symbol
    powers = dict(quantity.dimensionality)
    is_difference = powers == {"[temperature]": 1} and any("delta_" in unit for unit in units)
    if is_difference and not name.startswith("uncertainty."):
        raise InputError(f"`{name}` is a temperature, and {quantity.units} a difference; use degC, degF or K")
    # pint counts a turn as 2π, so a speed of rotation must not go by way of 1/s.
    if powers == {"[time]": -1} and any(unit.startswith(("revolution", "turn", "radian")) for unit in units):
        return quantity.m_as("rpm"), "rpm"
    is_stress_by_time = (powers.get("[mass]"), powers.get("[length]")) == (1, -1)
    if name.endswith("consistency") and is_stress_by_time and powers.get("[time]", 0) > -2:
        return quantity.m_as(f"kg/m*s**{powers.get('[time]', 0)!r}"), "Pa.s^n"
    for unit, symbol in _SI_UNITS.items():
        if quantity.is_compatible_with(unit):
            return quantity.m_as(unit), symbol
    raise InputError(f"`{name}` is in {quantity.units}, which measures nothing that pipeloss takes")


def plain(name: str, value: Any) -> str | int | float | bool:
    """One value as text or a built-in number. A quantity is text with its unit."""
    if is_pint(value):
        magnitude, unit = split(name, value)
        number = plain(name, magnitude)
        return f"{number!r} {unit}" if unit else number
    if getattr(value, "shape", None) == ():
        if getattr(value, "mask", False):
            raise InputError(f"`{name}` is masked; give a value")
        value = value.item()
    if isinstance(value, os.PathLike):
        value = os.fsdecode(value)
    if isinstance(value, str):
        if any("\ud800" <= letter <= "\udfff" for letter in value):
            raise InputError(f"`{name}` is not valid Unicode: {value!r}")
        return str(value)
    if isinstance(value, bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value)
    raise InputError(f"`{name}` must be text, a number or a pint quantity, not {type(value).__name__}")


def file_path(name: str, value: Any) -> str:
    """A file's path, with `~` as the home folder."""
    if not isinstance(value, (str, os.PathLike)):
        raise InputError(f"`{name}` must be a file's path, not {type(value).__name__}")
    return os.path.expanduser(str(plain(name, value)))


def is_many(value: object) -> bool:
    """Whether this is a list of values, such as an array with a unit."""
    if isinstance(value, (list, tuple, range)):
        return True
    return getattr(getattr(value, "magnitude", value), "ndim", 0) > 0


def texts(name: str, value: Any) -> list[str]:
    """A keyword's value, or each of its values, as a flag would give it."""
    items = [plain(name, item) for item in (value if is_many(value) else [value])]
    return [str(item).lower() if isinstance(item, bool) else str(item) for item in items]
