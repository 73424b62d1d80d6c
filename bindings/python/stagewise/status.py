"""How a solve ended."""

from enum import Enum


class Status(str, Enum):
    """Each status equals its spelling in a solution file."""

    SOLVED = "solved"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    ITERATION_LIMIT = "iterationLimit"
    TIME_LIMIT = "timeLimit"
    CANCELLED = "cancelled"
    NUMERICAL_FAILURE = "numericalFailure"

    def __str__(self) -> str:
        return str(self.value)
