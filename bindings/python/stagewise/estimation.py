"""How a controller estimates its state from measured outputs."""

from dataclasses import dataclass

from ._arrays import Numbers, integer, matrix, vector, weight
from ._jvm import Java, call, java_class
from .bounds import Bounds, java_bounds
from .model import LinearModel


@dataclass(frozen=True, kw_only=True, eq=False)
class Estimation:
    """Estimates the state and constant disturbances d, and so leaves no offset. Nothing has to be set.

    It is a Kalman filter, or with a ``window`` a moving-horizon estimator, which alone takes bounds. The two matrices
    say what d adds to the next state and to the outputs; by default there is one disturbance for each output.
    """

    window: int | None = None
    disturbance_on_states: Numbers | None = None
    disturbance_on_outputs: Numbers | None = None
    initial_state: Numbers | None = None
    measurement_covariance: Numbers | None = None
    process_covariance: Numbers | None = None
    disturbance_covariance: Numbers | None = None
    state_bounds: Bounds | None = None
    disturbance_bounds: Bounds | None = None


def java_estimation(given: Estimation, model: LinearModel) -> tuple[Java, int]:
    """The Java object, and the number of disturbances that it estimates."""
    if not isinstance(given, Estimation):
        raise TypeError(f"estimation: expected an Estimation, found {type(given).__name__}")
    kind = java_class("org.stagewise.control.Estimation")
    java = kind.kalmanFilter() if given.window is None else call(kind.movingHorizon, integer("window", given.window))

    on_states = matrix("disturbance_on_states", given.disturbance_on_states, model.state_count)
    on_outputs = matrix("disturbance_on_outputs", given.disturbance_on_outputs, model.output_count)
    rows = [*on_states, *on_outputs]
    disturbances = len(rows[0]) if rows else model.output_count
    if given.disturbance_on_states is not None or given.disturbance_on_outputs is not None:
        java = call(java.withDisturbanceModel, on_states, on_outputs)

    if given.initial_state is not None:
        java = call(java.withInitialState, vector("initial_state", given.initial_state))
    for noise, covariance, size in (
        ("measurement", given.measurement_covariance, model.output_count),
        ("process", given.process_covariance, model.state_count),
        ("disturbance", given.disturbance_covariance, disturbances),
    ):
        if covariance is not None:
            java = call(
                getattr(java, f"with{noise.title()}Covariance"), weight(f"{noise}_covariance", covariance, size)
            )
    if given.state_bounds is not None or given.disturbance_bounds is not None:
        if given.window is None:
            raise ValueError("estimation: a Kalman filter knows no limits; give a window")
        states = java_bounds("state_bounds", given.state_bounds or Bounds())
        java = call(java.withBounds, states, java_bounds("disturbance_bounds", given.disturbance_bounds or Bounds()))
    return java, disturbances
