"""How a solver works and when it stops."""

from dataclasses import dataclass
from math import inf
from typing import Literal

from ._arrays import integer, number
from ._jvm import Java, call, constant, java_class


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Whatever is None keeps the solver's default. The time limit is in seconds."""

    absolute_tolerance: float | None = None
    relative_tolerance: float | None = None
    max_iterations: int | None = None
    time_limit: float | None = None
    threads: int | None = None
    simd: bool | None = None
    structure: Literal["auto", "dense", "diagonal"] | None = None
    method: Literal["auto", "newton"] | None = None
    factor_updates: bool | None = None


def java_settings(settings: Settings) -> Java:
    if not isinstance(settings, Settings):
        raise TypeError(f"settings: expected Settings, found {type(settings).__name__}")
    java = java_class("org.stagewise.Settings").defaults()
    for name, value in vars(settings).items():
        if value is not None:
            java = call(getattr(java, "with" + name.title().replace("_", "")), _argument(name, value))
    return java


def _argument(name: str, value: Java) -> Java:
    match name:
        case "max_iterations" | "threads":
            return integer(name, value)
        case "structure" | "method":
            return constant(name, value, f"org.stagewise.{name.title()}")
        case "simd" | "factor_updates":
            if value not in (True, False):
                raise TypeError(f"{name}: expected True or False, found {value!r}")
            return bool(value)
        case "time_limit":
            if not 0 < (seconds := number(name, value)) < inf:
                raise ValueError(f"{name}: expected a positive, finite number of seconds, found {value!r}")
            return java_class("java.time.Duration").ofNanos(min(round(1e9 * seconds), 2**63 - 1))
        case _:
            return number(name, value)
