"""Array arguments as plain float64, copied only where they must be."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._quantities import is_pint, units_of

Floats = NDArray[np.float64]


def floats(name: str, value: Any) -> Floats:
    """`value` as pure numbers. A masked or missing one becomes NaN, which the library refuses."""
    value = getattr(getattr(value, "array", None), "quantity", value)
    if is_pint(value):
        units_of(name, value)
    try:
        if is_pint(value):
            value = value.m_as("dimensionless")
        if isinstance(value, np.ma.MaskedArray):
            value = np.where(np.ma.getmaskarray(value), np.nan, value.data)
        array = np.asarray(value)
        if array.dtype.kind not in "iufO":
            raise TypeError(f"it holds {array.dtype.name}")
        return np.require(array, np.float64, "A")
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"`{name}` must be pure numbers: {error}") from None


class Flows:
    """The arguments of `friction`, broadcast. `columns` are flat, and n or ε/D may be one value."""

    def __init__(self, re: Any, n: Any, relative_roughness: Any) -> None:
        given = {
            "re": re,
            "n": 1.0 if n is None else n,
            "relative_roughness": 0.0 if relative_roughness is None else relative_roughness,
        }
        indexes = [value.index for value in given.values() if hasattr(value, "iloc")]
        if not all(index.equals(indexes[0]) for index in indexes):
            raise InputError("the pandas columns have different indexes; align them first")
        arrays = [floats(name, value) for name, value in given.items()]
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in arrays))
            self.columns = [
                array.ravel()
                if position > 0 and array.size == 1
                else np.ascontiguousarray(np.broadcast_to(array, self.shape)).ravel()
                for position, array in enumerate(arrays)
            ]
        except (ValueError, MemoryError) as error:
            shapes = ", ".join(f"{name} {a.shape}" for name, a in zip(given, arrays, strict=True))
            raise InputError(f"cannot broadcast {shapes}: {error}") from None

    def blank(self) -> Floats:
        """A flat array to fill."""
        return np.empty(math.prod(self.shape))

    def shaped(self, flat: Floats) -> Floats | float:
        """A filled array in the arguments' shape."""
        return flat.reshape(self.shape) if self.shape else float(flat[0])

    def place(self, index: int) -> str:
        """The start of a message about one flow."""
        if not self.shape:
            return ""
        return f"at index {', '.join(map(str, np.unravel_index(index, self.shape)))}: "
