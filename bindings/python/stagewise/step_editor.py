"""Changes to a controller in its loop."""

from collections.abc import Mapping

from ._arrays import Numbers, dynamics, limits, matrix, vector, weight
from ._jvm import Java, call
from .model import LinearModel, java_model


class StepEditor:
    """Changes one step of a controller's horizon, or all. A change stays at its step until it is changed again.

    A weight or limit on rates, or a limit on outputs or mixed rows, can change only if the controller was given one.
    """

    def __init__(self, java: Java, model: LinearModel, limit_rows: Mapping[str, int]) -> None:
        self._java = java
        self._model = model
        self._rows = limit_rows

    def model(self, model: LinearModel) -> "StepEditor":
        """Changes the dynamics, the outputs and the operating point, but no size."""
        return self._change("model", java_model(model))

    def dynamics(self, A: Numbers, B: Numbers, offset: Numbers = 0) -> "StepEditor":
        """``x+ = A x + B u + offset``, in discrete time."""
        return self._change("dynamics", *dynamics(A, B), vector("offset", offset, self._model.state_count))

    def outputs(self, C: Numbers, offset: Numbers = 0) -> "StepEditor":
        """``y = C x + offset``."""
        count = self._model.output_count
        return self._change("outputs", matrix("C", C, count), vector("offset", offset, count))

    def measured_disturbance(self, values: Numbers) -> "StepEditor":
        return self._change("measuredDisturbance", vector("measured_disturbance", values))

    def state_cost(self, Q: Numbers) -> "StepEditor":
        return self._change("stateCost", weight("state_cost", Q, self._model.state_count))

    def output_cost(self, Q: Numbers) -> "StepEditor":
        return self._change("outputCost", weight("output_cost", Q, self._model.output_count))

    def input_cost(self, R: Numbers) -> "StepEditor":
        return self._change("inputCost", weight("input_cost", R, self._model.input_count))

    def input_rate_cost(self, W: Numbers) -> "StepEditor":
        return self._change("inputRateCost", weight("input_rate_cost", W, self._model.input_count))

    def state_prices(self, prices: Numbers) -> "StepEditor":
        return self._change("statePrices", vector("state_prices", prices, self._model.state_count))

    def input_prices(self, prices: Numbers) -> "StepEditor":
        return self._change("inputPrices", vector("input_prices", prices, self._model.input_count))

    def state_bounds(self, lower: Numbers, upper: Numbers) -> "StepEditor":
        return self._change("stateBounds", *limits(lower, upper, self._rows["state"]))

    def output_bounds(self, lower: Numbers, upper: Numbers) -> "StepEditor":
        return self._change("outputBounds", *limits(lower, upper, self._rows["output"]))

    def input_bounds(self, lower: Numbers, upper: Numbers) -> "StepEditor":
        return self._change("inputBounds", *limits(lower, upper, self._rows["input"]))

    def input_rate_bounds(self, lower: Numbers, upper: Numbers) -> "StepEditor":
        return self._change("inputRateBounds", *limits(lower, upper, self._rows["input_rate"]))

    def mixed_bounds(self, lower: Numbers, upper: Numbers) -> "StepEditor":
        return self._change("mixedBounds", *limits(lower, upper, self._rows["mixed"]))

    def mixed_rows(self, C: Numbers, D: Numbers) -> "StepEditor":
        """The rows ``C x + D u`` that the mixed bounds limit."""
        return self._change("mixedRows", matrix("C", C, self._rows["mixed"]), matrix("D", D, self._rows["mixed"]))

    def _change(self, method: str, *arguments: object) -> "StepEditor":
        call(getattr(self._java, method), *arguments)
        return self
