"""Limits, hard or soft. One number stands for every row."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from math import inf

from ._arrays import Numbers, number, numbers, vector
from ._jvm import Java, call, java_class


@dataclass(frozen=True, eq=False)
class Penalty:
    """The price ``l1 s + 1/2 l2 s^2`` of passing a limit by s. A row whose weights are both zero stays hard."""

    l1: Numbers = 0
    l2: Numbers = 0


@dataclass(frozen=True, eq=False)
class Bounds:
    """Lower and upper limits, where None or an infinity is no limit.

    ``soft_lower`` and ``soft_upper`` replace ``soft`` for one side.
    """

    lower: Numbers | None = None
    upper: Numbers | None = None
    _: KW_ONLY
    soft: Penalty | None = None
    soft_lower: Penalty | None = None
    soft_upper: Penalty | None = None


@dataclass(frozen=True, eq=False)
class Constraints(Bounds):
    """The rows ``lower <= C x + D u <= upper``. A matrix that is left out is zero."""

    _: KW_ONLY
    C: Numbers | None = None
    D: Numbers | None = None
    names: Sequence[str] | None = None


def java_bounds(name: str, bounds: Bounds, matrices: str = "") -> Java:
    """The limits alone. The caller names the matrices that it passes on, so that none is dropped in silence."""
    if not isinstance(bounds, Bounds):
        raise TypeError(f"{name}: expected Bounds, found {type(bounds).__name__}")
    for field in ("C", "D", "names"):
        if getattr(bounds, field, None) is not None and field not in matrices:
            raise ValueError(f"{name}: takes no {field}")
    lower, upper = -inf if bounds.lower is None else bounds.lower, inf if bounds.upper is None else bounds.upper
    java = _pair("Bounds", name, lower=lower, upper=upper)
    for method, penalty in (("soft", bounds.soft), ("softLower", bounds.soft_lower), ("softUpper", bounds.soft_upper)):
        if isinstance(penalty, Penalty):
            java = call(getattr(java, method), _pair("Penalty", name, l1=penalty.l1, l2=penalty.l2))
        elif penalty is not None:
            raise TypeError(f"{name}.{method}: expected a Penalty, found {type(penalty).__name__}")
    return java


def _pair(kind: str, name: str, **parts: Numbers) -> Java:
    """Java takes two numbers or two vectors."""
    arrays = {f"{name}.{key}": numbers(f"{name}.{key}", part) for key, part in parts.items()}
    sizes = [array.size for array in arrays.values() if array.ndim]
    pair = [vector(key, array, sizes[0]) if sizes else number(key, array) for key, array in arrays.items()]
    return call(java_class(f"org.stagewise.{kind}").of, *pair)
