"""Whatever NumPy takes for an array arrives as that array, and what comes back is the caller's own."""

from collections.abc import Callable
from typing import Any, cast

import numpy as np
import pytest
from numpy.typing import NDArray
from support import EXACT, X0, assert_close, cart, lopsided, optimum, solved

from stagewise import LinearModel, PredictiveController, Problem, Solver, Stage

WHOLE = np.array([[1.0, 2], [0, 3]])
FORMS: dict[str, Callable[[NDArray[np.float64]], Any]] = {
    "list": lambda array: array.tolist(),
    "tuple of rows": lambda array: tuple(array),
    "int64": lambda array: array.astype(np.int64),
    "uint8": lambda array: array.astype(np.uint8),
    "float32": lambda array: array.astype(np.float32),
    "big-endian": lambda array: array.astype(">f8"),
    "Fortran": np.asfortranarray,
    "strided": lambda array: np.repeat(array, 3, axis=-1)[..., ::3],
    "reversed": lambda array: np.flip(np.flip(array).copy()),
    "read-only": lambda array: np.broadcast_to(array, array.shape),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_array_arrives_unchanged(form: str) -> None:
    given, vector = FORMS[form](WHOLE), FORMS[form](WHOLE[0])
    assert_close(LinearModel.discrete(given, given).A, WHOLE, 0)
    assert_close(Problem(1, Stage(A=given), x0=vector).dynamics(0)[0], WHOLE, 0)
    with Solver(lopsided(), EXACT) as solver:
        solver.set_dynamics(1, given, given)
        solver.set_dynamics_offset(1, vector)
        assert_close(solved(solver).u, optimum(lopsided(Stage(A=WHOLE, B=WHOLE, c=WHOLE[0]))).u)


@pytest.mark.parametrize("x0", [X0, X0[:, None], X0[None, :]])
def test_a_vector_may_be_a_row_or_a_column(x0: NDArray[np.float64]) -> None:
    with Solver(Problem.read("examples/cart.json")) as solver:
        solver.set_initial_state(x0)
        assert_close(solved(solver).x[0], X0, 0)


def test_numbers_stand_for_arrays_of_one_entry() -> None:
    with Solver(Problem(1, Stage(A=1, B=np.int32(1), Q=np.float32(1), R=np.array(1)), x0=0.1 + 0.2)) as solver:
        assert solved(solver).x[0, 0] == 0.1 + 0.2
        solver.set_initial_state(2)
        solver.set_dynamics(np.arange(1)[0], 3, 1)
        assert_close(solved(solver).u, [[-3]], 1e-6)


def test_arguments_are_copied() -> None:
    a = WHOLE.copy()
    problem, model = Problem(1, Stage(A=a)), LinearModel.discrete(a)
    a[:] = 0
    assert_close(problem.dynamics(0)[0], WHOLE, 0)
    assert_close(model.A, WHOLE, 0)


def test_results_outlive_the_next_step() -> None:
    with Solver(lopsided(), EXACT) as solver:
        first = solved(solver)
        solver.set_initial_state([0, 0])
        solved(solver)
    assert_close(first.u, optimum(lopsided()).u)

    with PredictiveController(cart(), 5, state_cost=1, input_cost=1) as controller:
        push = controller.calculate([-1, 0])
        assert_close(controller.calculate([1, 0]), -push, 1e-6)
    assert push[0] > 0.1 and push.flags.owndata and push.flags.writeable


@pytest.mark.parametrize(
    "value, error, message",
    [
        ([1j, 0], TypeError, "x0: expected real numbers in a dense array, found list of complex128"),
        (["1", "2"], TypeError, "x0: expected real numbers"),
        (None, TypeError, "x0: expected real numbers in a dense array, found NoneType"),
        ([[1], [1, 2]], ValueError, "x0: the rows differ in length"),
        (np.eye(2), ValueError, r"x0: expected a vector, found the shape \(2, 2\)"),
        (np.zeros((1, 1, 2)), ValueError, "x0: expected at most 2 dimensions"),
        (1, ValueError, "x0: expected 2 entries, found 1"),
        (cast(Any, np.ma).array([1, 2], mask=[True, False]), ValueError, r"x0: entry \[0\] is NaN"),
        ([0, np.nan], ValueError, r"x0: entry \[1\] is NaN"),
    ],
)
def test_what_is_no_such_vector_is_refused(value: Any, error: type[Exception], message: str) -> None:
    with Solver(lopsided()) as solver, pytest.raises(error, match=f"^{message}"):
        solver.set_initial_state(value)


def test_a_small_matrix_is_not_taken_for_a_long_diagonal() -> None:
    with PredictiveController(LinearModel.discrete(np.eye(4) / 2, np.ones(4)), 3, state_cost=1) as controller:
        with pytest.raises(ValueError, match=r"state_cost: expected 4 x 4, .* found the shape \(2, 2\)"):
            controller.at_every_step().state_cost(np.eye(2))
