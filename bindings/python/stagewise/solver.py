"""The solver, for one problem whose numbers change."""

from collections.abc import Iterable

from ._arrays import Array, Numbers, limits, matrix, square, stacked, vector, vectors
from ._jvm import Java, call, java_class
from ._resource import Resource
from .problem import Problem
from .settings import Settings, java_settings
from .solution import Solution


class Solver(Resource):
    """Solves one problem again and again as its numbers change.

    A change keeps the problem's sizes and the penalties of its soft limits. One that is refused leaves the solver as it
    was. Stage N is the terminal one, which has no input and no dynamics.
    """

    def __init__(self, problem: Problem, settings: Settings = Settings()) -> None:
        if not isinstance(problem, Problem):
            raise TypeError(f"problem: expected a Problem, found {type(problem).__name__}")
        self._problem = problem
        self._horizon = problem.horizon
        self._java = call(java_class("org.stagewise.Solver").create, problem._file.problem(), java_settings(settings))

    def solve(self) -> Solution:
        """Solves the problem as it is now, from where the last solve ended."""
        return Solution(call(call(self._java.solve).copy), self._problem._file)

    def set_initial_state(self, x0: Numbers) -> None:
        call(self._java.setInitialState, vector("x0", x0))

    def set_linear_state_cost(self, stage: int, q: Numbers) -> None:
        call(self._java.setLinearStateCost, stage, vector("q", q, self._states(stage)))

    def set_linear_input_cost(self, stage: int, r: Numbers) -> None:
        call(self._java.setLinearInputCost, stage, vector("r", r, self._inputs(stage)))

    def set_dynamics_offset(self, stage: int, c: Numbers) -> None:
        call(self._java.setDynamicsOffset, stage, vector("c", c, self._inner(stage).nextStateCount()))

    def set_state_bounds(self, stage: int, lower: Numbers, upper: Numbers) -> None:
        call(self._java.setStateBounds, stage, *limits(lower, upper, self._states(stage)))

    def set_input_bounds(self, stage: int, lower: Numbers, upper: Numbers) -> None:
        call(self._java.setInputBounds, stage, *limits(lower, upper, self._inputs(stage)))

    def set_constraint_bounds(self, stage: int, lower: Numbers, upper: Numbers) -> None:
        call(self._java.setConstraintBounds, stage, *limits(lower, upper, self._any(stage).constraintCount()))

    def set_dynamics(self, stage: int, A: Numbers, B: Numbers | None) -> None:
        rows = self._inner(stage).nextStateCount()
        call(self._java.setDynamics, stage, matrix("A", A, rows), matrix("B", B, rows))

    def set_state_cost(self, stage: int, Q: Numbers) -> None:
        """A solver that found diagonal costs takes a full Q only with ``Settings(structure="dense")``."""
        call(self._java.setStateCost, stage, square("Q", Q, self._states(stage)))

    def set_input_cost(self, stage: int, R: Numbers) -> None:
        """A solver that found diagonal costs takes a full R only with ``Settings(structure="dense")``."""
        call(self._java.setInputCost, stage, square("R", R, self._inputs(stage)))

    def set_cost(self, stage: int, Q: Numbers, S: Numbers | None, R: Numbers) -> None:
        """Changes Q, S and R at once, since they need only be convex together. None is an S of zero."""
        states, inputs = self._states(stage), self._inputs(stage)
        q, r = square("Q", Q, states), square("R", R, inputs)
        call(self._java.setCost, stage, q, matrix("S", S, inputs), r)

    def set_constraint_matrices(self, stage: int, C: Numbers | None = None, D: Numbers | None = None) -> None:
        """Changes the rows ``C x + D u``. A matrix that is left out is zero."""
        rows = self._any(stage).constraintCount()
        call(self._java.setConstraintMatrices, stage, matrix("C", C, rows), matrix("D", D, rows))

    def set_guess(self, x: Iterable[Numbers], u: Iterable[Numbers]) -> None:
        """Makes the next solve start from N + 1 states and N inputs, which need not be feasible."""
        call(self._java.setGuess, vectors("x", x), vectors("u", u))

    def shift(self) -> None:
        """Moves the starting point one stage earlier, for the next step of a loop. The problem's numbers stay put."""
        call(self._java.shift)

    def reset(self) -> None:
        """Makes the next solve a cold one. Changes to the problem stay."""
        call(self._java.reset)

    def cancel(self) -> None:
        """Stops the solve in progress after its present iteration, from any thread."""
        call(self._java.cancel)

    def feedback_gain(self) -> Array:
        """du_0/dx_0 at the last solution, with a row for each input."""
        return stacked(call(self._java.feedbackGain))

    @property
    def threads(self) -> int:
        return int(self._java.threads())

    @property
    def vector_width(self) -> int:
        """The number of doubles in the kernels' vectors, 1 on the scalar path."""
        return int(self._java.vectorWidth())

    def _any(self, stage: int) -> Java:
        return self._problem._stage(stage, self._horizon)

    def _inner(self, stage: int) -> Java:
        return self._problem._stage(stage, self._horizon - 1)

    def _states(self, stage: int) -> int:
        return int(self._any(stage).stateCount())

    def _inputs(self, stage: int) -> int:
        return int(self._inner(stage).inputCount())
