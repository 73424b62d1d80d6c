"""Problems and checks that the tests share. They run in a folder that has the archive's examples."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from stagewise import Constraints, LinearModel, Problem, Settings, Solution, Solver, Stage, Status

# No matrix is symmetric that need not be, and all are square, so that only the answer can show a transpose.
A = np.array([[0.9, 0.4], [-0.1, 0.8]])
B = np.array([[1, 0.3], [-0.2, 0.5]])
Q = np.array([[3.0, 1], [1, 2]])
R = np.diag([1.0, 2])
S = np.array([[0.1, 0.4], [0, 0.2]])
ROWS = Constraints(upper=[0.5, np.inf], C=[[1, 0.2], [0, 1]], D=[[0.3, 0], [1, 0.1]])
X0 = np.array([2.0, -1])
EXACT = Settings(absolute_tolerance=1e-10, structure="dense")


def lopsided(second: Stage = Stage(), **fields: Any) -> Problem:
    """Two stages, with other fields at the second or at both."""
    shared = replace(Stage(A=A, B=B, Q=Q, R=R, S=S, constraints=ROWS), **fields)
    return Problem(2, shared, stages=[Stage(), second], x0=X0)


def cart() -> LinearModel:
    return LinearModel.continuous([[0, 1], [0, 0]], [0, 1], 0.1)


def solved(solver: Solver) -> Solution:
    solution = solver.solve()
    assert solution.status is Status.SOLVED
    return solution


def optimum(problem: Problem) -> Solution:
    with Solver(problem, EXACT) as solver:
        return solved(solver)


def assert_close(actual: NDArray[np.float64], expected: ArrayLike, tolerance: float = 1e-7) -> None:
    assert actual.shape == np.shape(expected)
    np.testing.assert_allclose(actual, np.asarray(expected), rtol=0, atol=tolerance)
