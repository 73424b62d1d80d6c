"""Models and the controller."""

from typing import Any, cast

import numpy as np
import pytest
from numpy.typing import NDArray
from support import EXACT, X0, A, B, Q, R, S, assert_close, cart

from stagewise import (
    Bounds,
    Constraints,
    Estimation,
    LinearModel,
    NoAnswerError,
    Penalty,
    PredictiveController,
    Status,
    StepEditor,
)

PLANT = LinearModel.discrete(A, B)
NARROW = Bounds(-0.1, 0.1)
MIXED = Constraints(upper=-0.5, C=S, D=B)


def controller(model: LinearModel = PLANT, **options: Any) -> PredictiveController:
    if "output_cost" not in options:
        options.setdefault("state_cost", Q)
    options.setdefault("input_cost", R)
    return PredictiveController(model, 4, settings=EXACT, **options)


def plan(of: PredictiveController) -> NDArray[np.float64]:
    with of:
        of.calculate(X0)
        return of.planned_inputs()


def test_without_limits_it_is_the_linear_quadratic_regulator() -> None:
    cost = Q
    for _ in range(200):
        gain = np.linalg.solve(R + B.T @ cost @ B, B.T @ cost @ A)
        cost = Q + A.T @ cost @ (A - B @ gain)
    with controller(PLANT.with_outputs([1, 2])) as regulator:
        assert_close(regulator.calculate(X0), -gain @ X0)
        x, u = regulator.planned_states(), regulator.planned_inputs()
        assert_close(x, [X0, *(x[:-1] @ A.T + u @ B.T)])
        assert_close(regulator.planned_outputs(), x @ np.array([[1], [2]]))


@pytest.mark.parametrize(
    "edit, arguments, before, after",
    [
        (StepEditor.state_cost, ([9, 1],), {}, {"state_cost": [9, 1]}),
        (StepEditor.output_cost, (Q,), {"output_cost": 1}, {"output_cost": Q}),
        (StepEditor.input_cost, (9,), {}, {"input_cost": 9}),
        (StepEditor.input_rate_cost, (Q,), {"input_rate_cost": 0}, {"input_rate_cost": Q}),
        (StepEditor.state_prices, ([1, 2],), {}, {"state_prices": [1, 2]}),
        (StepEditor.input_prices, (3,), {}, {"input_prices": [3, 3]}),
        (StepEditor.state_bounds, (-0.1, 0.1), {}, {"state_bounds": NARROW}),
        (StepEditor.input_bounds, (-0.1, [0.1, 0.1]), {}, {"input_bounds": NARROW}),
        (StepEditor.output_bounds, (-0.1, 0.1), {"output_bounds": Bounds()}, {"output_bounds": NARROW}),
        (StepEditor.input_rate_bounds, (-0.1, 0.1), {"input_rate_bounds": Bounds()}, {"input_rate_bounds": NARROW}),
        (StepEditor.mixed_bounds, (-np.inf, -0.5), {"mixed_bounds": Constraints(C=S, D=B)}, {"mixed_bounds": MIXED}),
        (StepEditor.mixed_rows, (S, B), {"mixed_bounds": Constraints(upper=-0.5, D=R)}, {"mixed_bounds": MIXED}),
        (StepEditor.dynamics, (A.T, B.T), {}, {"model": LinearModel.discrete(A.T, B.T)}),
        (StepEditor.model, (LinearModel.discrete(B, A),), {}, {"model": LinearModel.discrete(B, A)}),
        (StepEditor.outputs, (B,), {"output_cost": 1}, {"output_cost": 1, "model": PLANT.with_outputs(B)}),
    ],
)
def test_an_edit_acts_as_its_argument_does(
    edit: Any, arguments: tuple[object, ...], before: dict[str, Any], after: dict[str, Any]
) -> None:
    edited = controller(**before)
    edit(edited.at_every_step(), *arguments)
    expected = plan(controller(**after))
    assert_close(plan(edited), expected, 1e-6)
    assert abs(expected - plan(controller(**before))).max() > 1e-3


def test_the_end_of_the_horizon_and_single_steps() -> None:
    with controller(terminal_cost=1, terminal_bounds=Constraints(C=[1, 1])) as edited:
        edited.set_terminal_cost(Q)
        edited.set_terminal_bounds(3, 3)
        assert_close(
            plan(controller(terminal_cost=Q, terminal_bounds=Constraints(3, 3, C=[1, 1])))[0], edited.calculate(X0)
        )
        edited.at_step(2).input_bounds(0.5, 0.5)
        edited.calculate(X0)
        assert_close(edited.planned_inputs()[2], [0.5, 0.5])
        assert edited.planned_states()[-1].sum() == pytest.approx(3)


def test_inputs_are_held_over_blocks() -> None:
    def moves(**options: Any) -> list[bool]:
        return [bool(abs(change).max() > 1e-6) for change in np.diff(plan(controller(**options)), axis=0)]

    assert moves(control_horizon=2) == [True, False, False]
    assert moves(move_blocks=np.array([2, 2])) == [False, True, False]


def test_references_and_disturbances_may_be_known_ahead() -> None:
    ramp = np.arange(5.0)
    with PredictiveController(LinearModel.discrete(1, 1), 4, state_cost=1, input_cost=1e-3) as tank:
        tank.set_disturbance(-ramp)
        tank.calculate(0, ramp)
        assert_close(tank.planned_inputs()[:, 0], 1 + ramp[:4], 1e-5)
    with controller() as by_column, controller() as by_rows:
        assert_close(by_column.calculate([0, 0], X0[:, None]), by_rows.calculate([0, 0], [X0, X0]))


def test_a_measured_disturbance_is_countered_at_the_operating_point() -> None:
    model = LinearModel.discrete(0.5, [[1, 2]]).with_measured_disturbances([1]).with_operating_point([10, 1], 7)
    with PredictiveController(model, 4, state_cost=1, input_cost=1) as held:
        held.at_every_step().measured_disturbance(2)
        u = held.calculate(model.operating_state)
    assert_close(u, [8], 1e-6)
    assert_close(model.next_state(7, u, 2), [7], 1e-6)


@pytest.mark.parametrize(
    "estimation",
    [
        Estimation(),
        Estimation(
            measurement_covariance=1, process_covariance=0.1, disturbance_covariance=[[1]], initial_state=[0] * 3
        ),
        Estimation(window=5, disturbance_on_outputs=1, disturbance_bounds=Bounds(0, 100)),
    ],
)
def test_estimation_leaves_no_offset(estimation: Estimation) -> None:
    model, real = (LinearModel.first_order(gain, 5, 2, 1) for gain in (0.8, 0.95))
    x = real.operating_state
    with PredictiveController(model, 10, output_cost=1, input_rate_cost=1, estimation=estimation) as loop:
        for step in range(150):
            x = real.next_state(x, loop.calculate(np.nan if step == 9 else real.output(x), 70))
        assert loop.estimated_state().shape == (model.state_count,)
        assert loop.estimated_disturbance()[0] > 0
    assert_close(real.output(x), [70], 1e-4)


def test_soft_limits_report_their_excess() -> None:
    limits = Bounds([-np.inf, -1], 1e3, soft=Penalty(l2=[0, 1]))
    with PredictiveController(cart(), 3, state_cost=1, input_bounds=Bounds(0, 0), state_bounds=limits) as loop:
        loop.calculate([0, -3])
        assert_close(loop.planned_excess("state")[1:], [[0, -2]] * 3, 1e-6)


def test_a_step_without_an_answer() -> None:
    model = cart().with_state_names(["position", "speed"]).with_input_names(["force"])
    options: dict[str, Any] = {"state_cost": 1, "input_bounds": Bounds(-1, 1), "state_bounds": Bounds(-2, 2)}
    with PredictiveController(model, 5, **options) as strict, pytest.raises(NoAnswerError, match="speed") as failure:
        strict.calculate([0, 3])
    assert failure.value.status is Status.INFEASIBLE

    with PredictiveController(model, 5, fallback="hold_input", **options) as lenient:
        lenient.set_previous_input(0.25)
        assert_close(lenient.calculate([0, 3]), [0.25])
        assert lenient.status is Status.INFEASIBLE and "force" in lenient.explanation()
        lenient.reset()
        assert_close(lenient.calculate([0, 3]), [0])


@pytest.mark.parametrize(
    "options, error, message",
    [
        ({"state_cost": -1}, ValueError, "stateCost: not positive semidefinite"),
        ({"input_bounds": (-1, 1)}, TypeError, "input_bounds: expected Bounds, found tuple"),
        ({"input_bounds": Bounds(soft=cast(Any, 1))}, TypeError, "input_bounds.soft: expected a Penalty"),
        ({"state_bounds": MIXED}, ValueError, "state_bounds: takes no C"),
        ({"output_bounds": MIXED}, ValueError, "output_bounds: takes no D"),
        ({"mixed_bounds": NARROW}, ValueError, "mixed_bounds: expected Constraints with C, D or both"),
        ({"control_horizon": 1, "move_blocks": [1]}, ValueError, "control_horizon and move_blocks are both set"),
        ({"estimation": Estimation(state_bounds=NARROW)}, ValueError, "estimation: a Kalman filter knows no limits"),
        ({"fallback": "stop"}, ValueError, "fallback: expected one of throw, follow_plan"),
    ],
)
def test_bad_options_are_refused(options: dict[str, Any], error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=f"^{message}"):
        controller(**options)
