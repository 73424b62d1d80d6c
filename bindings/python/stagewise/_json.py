"""States a problem as the text of its file, so that the files' reader settles every shape and default."""

import json
import re
from collections.abc import Mapping
from dataclasses import is_dataclass
from typing import Any

import numpy as np

from ._arrays import numbers

# The places that hold an object, and its class.
_OBJECTS = {
    r"^(stage|stages\[\d+\]|terminal)$": "a Stage",
    "Bounds$": "Bounds",
    "constraints$": "Constraints",
    "soft(Lower|Upper)?$": "a Penalty",
}


def problem_text(fields: Mapping[str, object]) -> str:
    """Python writes every number with enough digits to read back to the same bits."""
    return json.dumps(_object("", fields))


def _object(prefix: str, fields: Mapping[str, object]) -> dict[str, object]:
    keys = {name: re.sub("_(.)", lambda letter: letter[1].upper(), name) for name in fields}
    return {keys[name]: _value(prefix + keys[name], value) for name, value in fields.items() if value is not None}


def _value(place: str, value: Any) -> object:
    for pattern, kind in _OBJECTS.items():
        if re.search(pattern, place):
            if not is_dataclass(value):
                raise TypeError(f"{place}: expected {kind}, found {type(value).__name__}")
            return _object(f"{place}.", vars(value))
    if place == "stages":
        return [_value(f"stages[{index}]", stage) for index, stage in enumerate(value)]
    if place.lower().endswith("names") and not isinstance(value, str):
        return [str(name) for name in value]
    if isinstance(value, (str, bool, np.bool_)):
        return np.array(value).item()
    return numbers(place, value).tolist()
