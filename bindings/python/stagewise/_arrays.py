"""Copies numbers between NumPy and Java. Arguments get exact Java types, so no overload is ambiguous."""

import operator
from collections.abc import Iterable, Sequence
from typing import Any, Protocol, SupportsIndex, TypeAlias, Union

import jpype
import numpy as np
from numpy.typing import NDArray

from ._jvm import Java, call, start


class _HasArray(Protocol):
    def __array__(self) -> NDArray[Any]:
        ...


Array: TypeAlias = NDArray[np.float64]

# With NumPy's ArrayLike, a type checker would refuse [[1, 0.5], [0, 1]].
Numbers: TypeAlias = Union[float, _HasArray, Sequence["Numbers"]]


def numbers(name: str, value: Numbers) -> Array:
    """A copy in row order, of whatever type and layout the value has. A masked entry is NaN."""
    try:
        array = np.asarray(value)
    except ValueError:
        raise ValueError(f"{name}: the rows differ in length") from None
    if array.dtype.kind not in "iuf":
        found = type(value).__name__ + (f" of {array.dtype.name}" if array.ndim else "")
        raise TypeError(f"{name}: expected real numbers in a dense array, found {found}")
    if array.ndim > 2:
        raise ValueError(f"{name}: expected at most 2 dimensions, found the shape {array.shape}")
    copy = np.array(array, dtype=np.float64, order="C")
    if isinstance(value, np.ma.MaskedArray):
        copy[value.mask] = np.nan
    return copy


def number(name: str, value: Numbers) -> float:
    array = numbers(name, value)
    if array.size != 1:
        raise ValueError(f"{name}: expected one number, found the shape {array.shape}")
    return float(array.item())


def integer(name: str, value: SupportsIndex) -> Java:
    try:
        whole = operator.index(value)
    except TypeError:
        raise TypeError(f"{name}: expected an integer, found {value!r}") from None
    if abs(whole) >= 2**31:
        raise ValueError(f"{name}: {whole} is too large")
    return whole


def integers(name: str, values: Iterable[SupportsIndex]) -> Java:
    start()
    return jpype.JArray(jpype.JInt)([integer(name, value) for value in values])


def vector(name: str, value: Numbers, size: int = 1) -> Java:
    """A double[] from a row or a column. A bare number stands for that many entries."""
    array = numbers(name, value)
    if array.ndim == 2 and min(array.shape) > 1:
        raise ValueError(f"{name}: expected a vector, found the shape {array.shape}")
    start()
    return jpype.JArray(jpype.JDouble)(np.full(size, array) if array.ndim == 0 else array.ravel())


def limits(lower: Numbers, upper: Numbers, size: int) -> tuple[Java, Java]:
    return vector("lower", lower, size), vector("upper", upper, size)


def matrix(name: str, value: Numbers | None, rows: int = 1) -> Java:
    """A double[][], empty for None. A flat array is a column if it has that many entries, and otherwise a row."""
    array = numbers(name, [] if value is None else value)
    if array.size == 0:
        return vectors(name, [])
    return vectors(name, array if array.ndim == 2 else array.reshape(rows if array.size == rows else 1, -1))


def vectors(name: str, values: Iterable[Numbers]) -> Java:
    """A double[][] whose rows may differ in length."""
    rows = [vector(name, value) for value in values]
    start()
    return jpype.JArray(jpype.JDouble, 2)(rows)


def dynamics(a: Numbers, b: Numbers | None) -> tuple[Java, Java]:
    """A and B, of which a flat one is a single input's column."""
    rows = matrix("A", a)
    return rows, matrix("B", b, len(rows))


def square(name: str, value: Numbers, size: int) -> Java:
    """A double[][] from a square matrix, its diagonal, or one number for all of that."""
    return vectors(name, _square(name, value, size))


def weight(name: str, value: Numbers, size: int) -> Java:
    """The same as a double[] that holds row after row."""
    return vector(name, _square(name, value, size).ravel())


def preview(name: str, value: Numbers, size: int) -> Java:
    """A double[][] with a row for each step ahead. One vector, which may be a column, holds at every step."""
    array = numbers(name, value)
    if array.ndim < 2 and size == 1:
        array = array.reshape(-1, 1)
    if array.ndim < 2 or array.shape == (size, 1):
        array = array.reshape(1, -1)
    return vectors(name, array)


def copied(java: Java) -> Array:
    """A double[] in memory of NumPy's own."""
    return np.array(java, dtype=np.float64)


def stacked(rows: Iterable[Java], padding: float = np.nan) -> Array:
    """A row for each double[], padded to the longest."""
    arrays = [copied(row) for row in rows]
    table = np.full((len(arrays), max(map(len, arrays), default=0)), padding, np.float64)
    for row, array in zip(table, arrays):
        row[: len(array)] = array
    return table


def filled(method: Java, size: int, *arguments: object) -> Array:
    """What a method writes into its last argument."""
    into = jpype.JArray(jpype.JDouble)(size)
    call(method, *arguments, into)
    return copied(into)


def _square(name: str, value: Numbers, size: int) -> Array:
    array = numbers(name, value)
    if array.shape in ((), (size,), (size, 1), (1, size)):
        return np.diag(np.broadcast_to(array.ravel(), size))
    if array.shape != (size, size):
        expected = f"{size} x {size}, a diagonal of {size} or one number"
        raise ValueError(f"{name}: expected {expected}, found the shape {array.shape}")
    return array
