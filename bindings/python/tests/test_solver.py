"""Problems, the solver and its solutions."""

import threading
from dataclasses import replace
from typing import Any

import numpy as np
import pytest
from support import EXACT, ROWS, X0, A, B, Q, R, S, assert_close, lopsided, optimum, solved

from stagewise import Bounds, Constraints, Penalty, Problem, Settings, Solver, Stage, Status

SKEW = np.array([[1.0, 2], [0, 1]])


def test_the_solution_meets_the_optimality_conditions() -> None:
    solution = optimum(lopsided(input_bounds=Bounds(-9, 0.2), state_bounds=Bounds(upper=[9, -0.2])))
    x, u, costate, rows = solution.x, solution.u, solution.dynamics_multipliers, solution.constraint_multipliers[:2]
    on_states, on_inputs = solution.state_bound_multipliers, solution.input_bound_multipliers

    assert_close(x, [X0, *(x[:2] @ A.T + u @ B.T)])
    by_state = x[:2] @ Q + u @ S + costate[:2] - costate[1:] @ A + rows @ np.array(ROWS.C) + on_states[:2]
    by_input = u @ R + x[:2] @ S.T - costate[1:] @ B + rows @ np.array(ROWS.D) + on_inputs
    assert_close(np.vstack([by_state, by_input]), np.zeros((4, 2)))
    assert min(abs(each).max() for each in (rows, on_states, on_inputs)) > 0.01
    assert solution.objective == pytest.approx(np.sum(x @ Q * x) / 2 + np.sum((u @ R / 2 + x[:2] @ S.T) * u))


@pytest.mark.parametrize(
    "setter, arguments, stage",
    [
        (Solver.set_dynamics, (SKEW, SKEW.T), Stage(A=SKEW, B=SKEW.T)),
        (Solver.set_dynamics_offset, ([1, -2],), Stage(c=[1, -2])),
        (Solver.set_linear_state_cost, ([5, -9],), Stage(q=[5, -9])),
        (Solver.set_linear_input_cost, (4,), Stage(r=[4, 4])),
        (Solver.set_state_cost, ([9, 5],), Stage(Q=np.diag([9, 5]))),
        (Solver.set_input_cost, ([[9, 1], [1, 5]],), Stage(R=[[9, 1], [1, 5]])),
        (Solver.set_cost, (7, SKEW, [3, 4]), Stage(Q=7, S=SKEW, R=[3, 4])),
        (Solver.set_state_bounds, ([-0.1, -np.inf], np.inf), Stage(state_bounds=Bounds([-0.1, -np.inf]))),
        (Solver.set_input_bounds, (-0.01, 0.01), Stage(input_bounds=Bounds(-0.01, 0.01))),
        (Solver.set_constraint_bounds, (-np.inf, [-3, -4]), Stage(constraints=replace(ROWS, upper=[-3, -4]))),
        (Solver.set_constraint_matrices, (-2 * SKEW,), Stage(constraints=replace(ROWS, C=-2 * SKEW, D=None))),
    ],
)
def test_a_setter_acts_as_its_field_does(setter: Any, arguments: tuple[object, ...], stage: Stage) -> None:
    with Solver(lopsided(), EXACT) as solver:
        before = solved(solver).u
        setter(solver, 1, *arguments)
        after = solved(solver).u
    assert_close(after, optimum(lopsided(stage)).u)
    assert abs(after - before).max() > 1e-3


def test_a_refused_change_leaves_the_solver_as_it_was() -> None:
    with Solver(lopsided(), EXACT) as solver:
        with pytest.raises(ValueError, match=r"^stage 0, B: entry \[0\]\[1\] is NaN"):
            solver.set_dynamics(0, SKEW, [[1, np.nan], [0, 1]])
        with pytest.raises(ValueError, match="^stage 0, A: expected 2 x 2"):
            solver.set_dynamics(0, A.ravel(), B)
        with pytest.raises(IndexError, match="^stage: expected 0 to 1, found 2"):
            solver.set_input_cost(2, 1)
        assert_close(solved(solver).u, optimum(lopsided()).u)
    with pytest.raises(RuntimeError, match="^the solver is closed"):
        solver.solve()


def test_a_refused_problem_names_the_key() -> None:
    with pytest.raises(ValueError, match=r"^stage\.B: .*is it transposed"):
        Problem(1, Stage(A=A, B=[[0, 1]]))
    with pytest.raises(ValueError, match=r"^stages\[1\]\.inputBounds: entry \[0\] has lower 1.0 above upper 0.0"):
        lopsided(Stage(input_bounds=Bounds(1, 0)))
    with pytest.raises(TypeError, match=r"^stage\.Q: expected real numbers"):
        lopsided(Q=1j)
    with pytest.raises(TypeError, match=r"^stage\.inputBounds: expected Bounds, found tuple"):
        lopsided(input_bounds=(-1, 1))


def test_the_starting_point_is_kept_shifted_guessed_and_forgotten() -> None:
    with Solver(Problem.read("examples/cart.json"), Settings(max_iterations=0)) as idle:
        guess = np.linspace(0, 0.5, 24)
        idle.set_guess(np.zeros((25, 2)), guess)
        assert_close(idle.solve().u[:, 0], guess)
        idle.shift()
        assert_close(idle.solve().u[:-1, 0], guess[1:])
        idle.reset()
        assert not idle.solve().u.any()


def test_the_gain_is_the_slope_of_the_first_input() -> None:
    with Solver(lopsided(constraints=None), EXACT) as solver:
        first = solved(solver).u[0]
        assert_close(solver.feedback_gain() @ X0, first)


def test_varying_sizes_are_padded() -> None:
    stages = [Stage(A=[[1], [2]], B=[1, 0]), Stage(A=[[1, 1]], B=[])]
    solution = optimum(Problem(2, Stage(Q=1, R=1), stages=stages, x0=1))
    assert np.isnan(solution.x).tolist() == [[False, True], [False, False], [False, True]]
    assert np.isnan(solution.u).tolist() == [[False], [True]]


def test_references_a_terminal_stage_and_a_continuous_model() -> None:
    rest = Constraints([3, 0], [3, 0], C=np.eye(2))
    stage = Stage(A=[[0, 1], [0, 0]], B=[0, 1], Q=1, R=1, x_ref=[3, 0])
    problem = Problem(2, stage, terminal=Stage(constraints=rest), x0=[3, 0], constant=5, dt=0.5, continuous=True)
    assert_close(problem.dynamics(1)[1], [[0.125], [0.5]], 1e-15)
    assert optimum(problem).objective == pytest.approx(5)


def test_conflicts_and_violations() -> None:
    def tank(level: Bounds) -> Problem:
        stage = Stage(A=1, B=1, R=1, input_bounds=Bounds(-1, 1), state_bounds=level)
        return Problem(1, stage, x0=5, state_names=["level"], input_names=["inflow"])

    with Solver(tank(Bounds(upper=2))) as solver:
        solution = solver.solve()
    assert solution.status == "infeasible" and "level" in solution.explanation()
    assert solution.conflicts() == [(0, "input", 0, "lower", -1), (1, "state", 0, "upper", 2)]

    (violation,) = optimum(tank(Bounds(upper=2, soft_upper=Penalty(l1=100)))).violations()
    assert violation[:5] == (1, "state", 0, "upper", 2) and violation.amount == pytest.approx(2)


def test_settings_reach_the_solver() -> None:
    problem = Problem.read("examples/springs.json")
    with Solver(problem, Settings(simd=False, threads=2, time_limit=1e-9, method="newton")) as solver:
        assert (solver.vector_width, solver.threads, solver.solve().status) == (1, 2, Status.TIME_LIMIT)
    with Solver(problem, Settings(factor_updates=False, relative_tolerance=0, absolute_tolerance=1e-9)) as solver:
        solution = solved(solver)
    assert solution.factor_updates == 0 and solution.primal_residual <= 1e-9


@pytest.mark.parametrize(
    "fields, error, message",
    [
        ({"threads": 0}, ValueError, "the number of threads must be from 1"),
        ({"max_iterations": 1.5}, TypeError, "max_iterations: expected an integer, found 1.5"),
        ({"method": "fast"}, ValueError, "method: expected one of auto, newton"),
        ({"time_limit": np.nan}, ValueError, "time_limit: expected a positive"),
        ({"simd": "no"}, TypeError, "simd: expected True or False"),
    ],
)
def test_bad_settings_are_refused(fields: dict[str, Any], error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=f"^{message}"):
        Solver(lopsided(), Settings(**fields))


def test_another_thread_can_cancel() -> None:
    stage = Stage(A=[[1, 0.1], [0, 1]], B=[0, 0.1], Q=1, R=1, input_bounds=Bounds(-1, 1))
    done = threading.Event()
    with Solver(Problem(5000, stage, x0=[100, 0])) as solver:

        def keep_cancelling() -> None:
            while not done.wait(0.001):
                solver.cancel()

        canceller = threading.Thread(target=keep_cancelling)
        canceller.start()
        try:
            assert solver.solve().status is Status.CANCELLED
        finally:
            done.set()
            canceller.join()


def test_a_warm_up_says_that_it_finished() -> None:
    with Solver(lopsided()) as solver:
        before = solver.is_warm
        solver.warm_up()
        assert (before, solver.is_warm) == (False, True)
