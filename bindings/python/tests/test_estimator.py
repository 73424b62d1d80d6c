"""The moving-horizon estimator."""

from typing import Any

import numpy as np
import pytest
from support import X0, A, B, Q, R, S, assert_close

from stagewise import Bounds, Constraints, LinearModel, MovingHorizonEstimator, Status

PLANT = LinearModel.discrete(A, B).with_outputs(S)


def estimator(model: LinearModel = PLANT, **options: Any) -> MovingHorizonEstimator:
    return MovingHorizonEstimator(
        model, 3, initial_covariance=2, process_covariance=Q, measurement_covariance=np.diag(R), **options
    )


def test_without_limits_it_is_the_kalman_filter() -> None:
    x, covariance = X0, 2 * np.eye(2)
    with estimator(initial_estimate=X0) as window:
        for u, y in np.random.default_rng(1).normal(size=(6, 2, 2)):
            x, covariance = A @ x + B @ u, A @ covariance @ A.T + Q
            gain = covariance @ S.T @ np.linalg.inv(S @ covariance @ S.T + R)
            x, covariance = x + gain @ (y - S @ x), covariance - gain @ S @ covariance
            assert_close(window.update(u, y), x)
        assert window.status is Status.SOLVED


def test_changes_of_the_model_apply_to_the_next_update() -> None:
    other = LinearModel.discrete(B, A).with_outputs(S.T)
    with estimator(other, initial_estimate=X0) as built, estimator() as by_model, estimator() as by_arrays:
        by_model.set_model(other)
        by_arrays.set_dynamics(B, A)
        by_arrays.set_outputs(S.T)
        expected = built.update([1, 2], [3, 4])
        for changed in (by_model, by_arrays):
            changed.reset(X0)
            assert_close(changed.update([1, 2], [3, 4]), expected)


def test_a_missing_measurement_leaves_the_prediction() -> None:
    with estimator(LinearModel.discrete(A, B).with_measured_disturbances([1])) as window:
        window.set_measured_disturbance(2)
        assert_close(window.update(1, [np.nan, np.nan]), B @ [1, 2])


@pytest.mark.parametrize(
    "options, total",
    [({"state_bounds": Bounds(upper=1)}, 2), ({"combination_bounds": Constraints(upper=3, C=[1, 1])}, 3)],
)
def test_estimates_keep_to_their_limits(options: dict[str, Any], total: float) -> None:
    with estimator(LinearModel.discrete(A), **options) as window:
        assert window.update([], [50, 50]).sum() == pytest.approx(total, abs=1e-5)


def test_an_outlier_beyond_the_limits_on_noise_is_explained() -> None:
    limits = {"process_noise_bounds": Bounds(0, 0), "measurement_noise_bounds": Bounds(-1, 1)}
    with estimator(LinearModel.discrete(A), **limits) as window:
        window.update([], [0, 0])
        window.update([], [50, 50])
        assert window.status is Status.INFEASIBLE and "noise" in window.explanation()
