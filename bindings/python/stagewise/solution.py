"""The result of a solve."""

from functools import cached_property
from typing import NamedTuple

from ._arrays import Array, copied, stacked
from ._jvm import FileName, Java, call, java_class, path, status


class Conflict(NamedTuple):
    """A hard limit that takes part in making a problem infeasible."""

    stage: int
    kind: str
    row: int
    side: str
    limit: float


class Violation(NamedTuple):
    """A soft limit that a solution exceeds, and by how much."""

    stage: int
    kind: str
    row: int
    side: str
    limit: float
    amount: float


class Solution:
    """Made by ``Solver.solve``, and left alone by later solves. What its numbers mean depends on the status.

    Its arrays have a row for each stage. Where sizes vary, x and u are padded with NaN, and multipliers with zero.
    """

    def __init__(self, java: Java, file: Java) -> None:
        self._java = java
        self._file = file
        self.status = status(java.status())
        self.objective = float(java.objective())
        self.iterations = int(java.iterations())
        self.factorizations = int(java.factorizations())
        self.factor_updates = int(java.factorUpdates())
        self.primal_residual = float(java.primalResidual())
        self.dual_residual = float(java.dualResidual())
        self.setup_seconds = float(java.setupSeconds())
        self.solve_seconds = float(java.solveSeconds())

    @cached_property
    def x(self) -> Array:
        """The states of stages 0 to N."""
        return stacked(map(self._java.state, self._stages))

    @cached_property
    def u(self) -> Array:
        """The inputs of stages 0 to N-1."""
        return stacked(map(self._java.input, self._stages[:-1]))

    @cached_property
    def z(self) -> Array | None:
        """The variables in the order of the file if that is a flat QP, and otherwise None."""
        variables = call(self._file.flatVariables, self._java)
        return copied(variables.get()) if variables.isPresent() else None

    @cached_property
    def dynamics_multipliers(self) -> Array:
        return stacked(map(self._java.dynamicsMultipliers, self._stages), 0)

    @cached_property
    def state_bound_multipliers(self) -> Array:
        return stacked(map(self._java.stateBoundMultipliers, self._stages), 0)

    @cached_property
    def input_bound_multipliers(self) -> Array:
        return stacked(map(self._java.inputBoundMultipliers, self._stages[:-1]), 0)

    @cached_property
    def constraint_multipliers(self) -> Array:
        return stacked(map(self._java.constraintMultipliers, self._stages), 0)

    def conflicts(self) -> list[Conflict]:
        """Hard limits that cannot all hold, if the problem is infeasible. Finding them takes further solves."""
        return [Conflict(*_limit(each)) for each in call(self._java.conflicts)]

    def violations(self) -> list[Violation]:
        """The soft limits that the optimum exceeds."""
        return [Violation(*_limit(each), float(each.amount())) for each in call(self._java.violations)]

    def explanation(self) -> str:
        """What the status means and what to do about it, with the problem's names."""
        return str(call(self._java.explanation, self._file.names()))

    def write(self, file: FileName) -> None:
        """Writes a solution file, or the trajectories if the name ends in .csv."""
        call(java_class("org.stagewise.io.SolutionFile").write, self._file, self._java, path(file))

    def __repr__(self) -> str:
        return f"<Solution: {self.status} after {self.iterations} iterations, objective {self.objective}>"

    @property
    def _stages(self) -> range:
        return range(self._java.horizon() + 1)


def _limit(java: Java) -> tuple[int, str, int, str, float]:
    return int(java.stage()), str(java.kind()).lower(), int(java.index()), str(java.side()).lower(), float(java.limit())
