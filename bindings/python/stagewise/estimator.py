"""The moving-horizon estimator."""

from ._arrays import Array, Numbers, copied, dynamics, integer, matrix, square, vector
from ._jvm import call, java_class, status
from ._resource import Resource
from .bounds import Bounds, Constraints, java_bounds
from .model import LinearModel, java_model
from .settings import Settings, java_settings
from .status import Status


class MovingHorizonEstimator(Resource):
    """Estimates the state of ``x+ = A x + B u + w`` from the model's outputs ``y = C x + v``, under limits."""

    def __init__(
        self,
        model: LinearModel,
        window: int,
        *,
        initial_covariance: Numbers,
        process_covariance: Numbers,
        measurement_covariance: Numbers,
        initial_estimate: Numbers | None = None,
        state_bounds: Bounds = Bounds(),
        process_noise_bounds: Bounds = Bounds(),
        measurement_noise_bounds: Bounds = Bounds(),
        combination_bounds: Constraints | None = None,
        settings: Settings = Settings(),
    ) -> None:
        """It fits the latest ``window`` measurements. A covariance is a matrix, its diagonal or one number.

        ``initial_estimate`` is the state one step before the first measurement, by default the operating point's.
        """
        kind = java_class("org.stagewise.control.MovingHorizonEstimator")
        builder = call(kind.builder, java_model(model), integer("window", window))
        self._states, self._outputs = model.state_count, model.output_count
        call(builder.initialCovariance, square("initial_covariance", initial_covariance, self._states))
        call(builder.processCovariance, square("process_covariance", process_covariance, self._states))
        call(builder.measurementCovariance, square("measurement_covariance", measurement_covariance, self._outputs))
        if initial_estimate is not None:
            call(builder.initialEstimate, vector("initial_estimate", initial_estimate))
        call(builder.stateBounds, java_bounds("state_bounds", state_bounds))
        call(builder.processNoiseBounds, java_bounds("process_noise_bounds", process_noise_bounds))
        call(builder.measurementNoiseBounds, java_bounds("measurement_noise_bounds", measurement_noise_bounds))
        if combination_bounds is not None:
            bounds = java_bounds("combination_bounds", combination_bounds, "C")
            if (rows := getattr(combination_bounds, "C", None)) is None:
                raise ValueError("combination_bounds: expected Constraints with C")
            call(builder.combinationBounds, matrix("combination_bounds.C", rows), bounds)
        self._java = call(builder.settings(java_settings(settings)).build)

    def update(self, u: Numbers, y: Numbers) -> Array:
        """Takes the input of the step that has just ended and the measurement at its end, and returns the state.

        NaN marks a missing measurement. If the step is not solved, the result is a Kalman filter's; see ``status``.
        """
        return copied(call(self._java.update, vector("u", u), vector("y", y)))

    def set_measured_disturbance(self, values: Numbers) -> None:
        call(self._java.setMeasuredDisturbance, vector("measured_disturbance", values))

    def set_model(self, model: LinearModel) -> None:
        """Changes the model for the updates to come. Earlier steps in the window keep theirs."""
        call(self._java.setModel, java_model(model))

    def set_dynamics(self, A: Numbers, B: Numbers | None, offset: Numbers = 0) -> None:
        """``x+ = A x + B u + offset``, in discrete time."""
        call(self._java.setDynamics, *dynamics(A, B), vector("offset", offset, self._states))

    def set_outputs(self, C: Numbers, offset: Numbers = 0) -> None:
        """``y = C x + offset``."""
        call(self._java.setOutputs, matrix("C", C, self._outputs), vector("offset", offset, self._outputs))

    @property
    def status(self) -> Status:
        """How the last update ended."""
        return status(call(self._java.status))

    def explanation(self) -> str:
        """The last update's outcome in plain sentences."""
        return str(call(self._java.explanation))

    def reset(self, initial_estimate: Numbers) -> None:
        """Forgets all measurements, and returns to the initial covariance. Changes to the model stay."""
        call(self._java.reset, vector("initial_estimate", initial_estimate))
