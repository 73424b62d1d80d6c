"""The model predictive controller."""

from collections.abc import Iterable
from typing import Literal

import numpy as np

from ._arrays import Array, Numbers, copied, filled, integer, integers, limits, matrix, preview, square, vector, weight
from ._jvm import Java, call, constant, java_class, status
from ._resource import Resource
from .bounds import Bounds, Constraints, java_bounds
from .estimation import Estimation, java_estimation
from .model import LinearModel, java_model
from .settings import Settings, java_settings
from .status import Status
from .step_editor import StepEditor


class PredictiveController(Resource):
    """Plans N steps ahead at each step, and returns the first input. A refused argument leaves it as it was."""

    def __init__(
        self,
        model: LinearModel,
        horizon: int,
        *,
        output_cost: Numbers | None = None,
        state_cost: Numbers | None = None,
        input_cost: Numbers | None = None,
        input_rate_cost: Numbers | None = None,
        terminal_cost: Numbers | None = None,
        state_prices: Numbers | None = None,
        input_prices: Numbers | None = None,
        state_bounds: Bounds = Bounds(),
        input_bounds: Bounds = Bounds(),
        input_rate_bounds: Bounds | None = None,
        output_bounds: Bounds | None = None,
        mixed_bounds: Constraints | None = None,
        terminal_bounds: Bounds | None = None,
        control_horizon: int | None = None,
        move_blocks: Iterable[int] | None = None,
        estimation: Estimation | None = None,
        fallback: Literal["throw", "follow_plan", "hold_input", "zero_input", "best_iterate"] = "throw",
        settings: Settings = Settings(),
    ) -> None:
        """It needs an ``output_cost``, a ``state_cost`` or prices. A weight is a matrix, its diagonal or one number.

        ``output_bounds`` and ``terminal_bounds`` limit the model's outputs, or ``C x`` if they are ``Constraints``.
        """
        self._model = model
        self._horizon = integer("horizon", horizon)
        builder = call(java_class("org.stagewise.control.PredictiveController").builder, java_model(model), horizon)
        for method, name, cost, size in (
            (builder.outputCost, "output_cost", output_cost, model.output_count),
            (builder.stateCost, "state_cost", state_cost, model.state_count),
            (builder.inputCost, "input_cost", input_cost, model.input_count),
            (builder.inputRateCost, "input_rate_cost", input_rate_cost, model.input_count),
            (builder.terminalCost, "terminal_cost", terminal_cost, model.state_count),
        ):
            if cost is not None:
                call(method, square(name, cost, size))
        if state_prices is not None:
            call(builder.statePrices, vector("state_prices", state_prices, model.state_count))
        if input_prices is not None:
            call(builder.inputPrices, vector("input_prices", input_prices, model.input_count))

        self._rows = {
            "state": _limit(builder.stateBounds, "state_bounds", state_bounds, model.state_count),
            "input": _limit(builder.inputBounds, "input_bounds", input_bounds, model.input_count),
            "input_rate": _limit(builder.inputRateBounds, "input_rate_bounds", input_rate_bounds, model.input_count),
            "output": _limit(builder.outputBounds, "output_bounds", output_bounds, model.output_count, "C"),
            "terminal": _limit(builder.terminalBounds, "terminal_bounds", terminal_bounds, model.output_count, "C"),
            "mixed": _limit(builder.mixedBounds, "mixed_bounds", mixed_bounds, None, "CD"),
        }

        if control_horizon is not None and move_blocks is not None:
            raise ValueError("control_horizon and move_blocks are both set, but each replaces the other")
        if control_horizon is not None:
            call(builder.controlHorizon, integer("control_horizon", control_horizon))
        if move_blocks is not None:
            call(builder.moveBlocks, integers("move_blocks", move_blocks))
        self._disturbances = 0
        if estimation is not None:
            java, self._disturbances = java_estimation(estimation, model)
            call(builder.estimation, java)
        call(builder.fallback, constant("fallback", fallback, "org.stagewise.control.Fallback"))
        self._java = call(builder.settings(java_settings(settings)).build)
        self._tracked = model.output_count if state_cost is None else model.state_count

    def calculate(self, measured: Numbers, reference: Numbers | None = None) -> Array:
        """Takes one step, and returns the input to apply now.

        ``measured`` is the state, or with an estimation the outputs, with NaN for each that is missing. ``reference``
        is a vector, or has a row for each step from now on; without it the last one holds. A step that is not solved
        raises ``NoAnswerError`` unless there is a fallback.
        """
        ahead = () if reference is None else (preview("reference", reference, self._tracked),)
        return copied(call(self._java.calculate, vector("measured", measured), *ahead))

    def at_every_step(self) -> StepEditor:
        return StepEditor(self._java.atEveryStep(), self._model, self._rows)

    def at_step(self, step: int) -> StepEditor:
        """The step that lies so far ahead of the next ``calculate``, from 0 to N."""
        return StepEditor(call(self._java.atStep, integer("step", step)), self._model, self._rows)

    def set_terminal_cost(self, P: Numbers) -> None:
        call(self._java.setTerminalCost, weight("terminal_cost", P, self._model.state_count))

    def set_terminal_bounds(self, lower: Numbers, upper: Numbers) -> None:
        call(self._java.setTerminalBounds, *limits(lower, upper, self._rows["terminal"]))

    def set_disturbance(self, disturbance: Numbers) -> None:
        """What each step adds to the next state: a vector, or a row for each step from now on."""
        call(self._java.setDisturbance, preview("disturbance", disturbance, self._model.state_count))

    def set_previous_input(self, applied: Numbers) -> None:
        """The input that rates and estimates count from, if the plant had another than the one last returned."""
        call(self._java.setPreviousInput, vector("applied", applied))

    @property
    def status(self) -> Status:
        """How the last step ended."""
        return status(call(self._java.status))

    def explanation(self) -> str:
        """The last step's outcome in plain sentences."""
        return str(call(self._java.explanation))

    def planned_states(self) -> Array:
        """A row for each of the steps 0 to N of the last solved plan."""
        return _plan(self._java.plannedState, self._horizon + 1, self._model.state_count)

    def planned_inputs(self) -> Array:
        """A row for each of the steps 0 to N-1."""
        return _plan(self._java.plannedInput, self._horizon, self._model.input_count)

    def planned_outputs(self) -> Array:
        """A row for each of the steps 0 to N, with the estimated disturbances."""
        return _plan(self._java.plannedOutput, self._horizon + 1, self._model.output_count)

    def planned_excess(self, kind: Literal["state", "output", "input", "input_rate", "mixed", "terminal"]) -> Array:
        """How far the steps 0 to N pass soft limits of one kind: positive above, and negative below."""
        java = constant("kind", kind, "org.stagewise.control.LimitKind")
        return _plan(self._java.plannedExcess, self._horizon + 1, self._rows[kind], java)

    def estimated_state(self) -> Array:
        return filled(self._java.estimatedState, self._model.state_count)

    def estimated_disturbance(self) -> Array:
        return filled(self._java.estimatedDisturbance, self._disturbances)

    def reset(self) -> None:
        """Forgets the plan, the previous input, the disturbances and the estimate. Other changes stay."""
        call(self._java.reset)


def _limit(method: Java, name: str, bounds: Bounds | None, size: int | None, matrices: str = "") -> int:
    """Gives the builder limits on that many variables, or on the rows of their own matrices, and counts their rows."""
    if bounds is None:
        return 0
    java = java_bounds(name, bounds, matrices)
    given = [matrix(f"{name}.{key}", getattr(bounds, key, None)) for key in matrices]
    if rows := max(map(len, given), default=0):
        call(method, *given, java)
        return rows
    if size is None:
        raise ValueError(f"{name}: expected Constraints with C, D or both")
    call(method, java)
    return size


def _plan(method: Java, steps: int, size: int, *arguments: object) -> Array:
    return np.array([filled(method, size, *arguments, step) for step in range(steps)])
