"""States a problem as the text of its file, so that the files' reader settles every shape and default."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import is_dataclass
from typing import Any

import numpy as np

from ._arrays import numbers


def problem_text(fields: Mapping[str, object]) -> str:
    """Python writes every number with enough digits to read back to the same bits."""
    return json.dumps(_object("", fields))


def _object(prefix: str, fields: Mapping[str, object]) -> dict[str, object]:
    keys = {name: re.sub("_(.)", lambda letter: letter[1].upper(), name) for name in fields}
    return {keys[name]: _value(prefix + keys[name], value) for name, value in fields.items() if value is not None}


def _value(place: str, value: Any) -> object:
    if is_dataclass(value):
        return _object(f"{place}.", vars(value))
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, (str, bool)):
        return value
    if isinstance(value, Sequence) and any(is_dataclass(item) or isinstance(item, str) for item in value):
        return [_value(f"{place}[{index}]", item) for index, item in enumerate(value)]
    return numbers(place, value).tolist()
