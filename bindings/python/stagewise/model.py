"""Linear models of a plant."""

from collections.abc import Iterable

from ._arrays import Array, Numbers, copied, dynamics, integers, matrix, number, stacked, vector
from ._jvm import Java, call, java_class

_LINEAR_MODEL = "org.stagewise.control.LinearModel"


class LinearModel:
    """The model ``x+ = A x + B u + E v``, ``y = C x``, with measured disturbances v. Immutable.

    Start from ``discrete``, ``continuous`` or ``first_order``. The outputs are the states unless said otherwise.
    """

    def __init__(self, java: Java) -> None:
        if not isinstance(java, java_class(_LINEAR_MODEL)):
            raise TypeError("a LinearModel is made by LinearModel.discrete, continuous or first_order")
        self._java = java

    @staticmethod
    def discrete(A: Numbers, B: Numbers | None = None) -> "LinearModel":
        """``x+ = A x + B u``."""
        return LinearModel(call(java_class(_LINEAR_MODEL).discrete, *dynamics(A, B)))

    @staticmethod
    def continuous(A: Numbers, B: Numbers | None, dt: float) -> "LinearModel":
        """``dx/dt = A x + B u``, sampled exactly with the input held over each step."""
        return LinearModel(call(java_class(_LINEAR_MODEL).continuous, *dynamics(A, B), number("dt", dt)))

    @staticmethod
    def first_order(gains: Numbers, lags: Numbers, dead_times: Numbers, dt: float) -> "LinearModel":
        """``gain exp(-dead_time s) / (lag s + 1)``, from tables with a row per output and a column per input."""
        tables = matrix("gains", gains), matrix("lags", lags), matrix("dead_times", dead_times)
        return LinearModel(call(java_class(_LINEAR_MODEL).firstOrder, *tables, number("dt", dt)))

    def with_outputs(self, C: Numbers) -> "LinearModel":
        return LinearModel(call(self._java.withOutputs, matrix("C", C)))

    def with_dead_times(self, dead_times: Numbers) -> "LinearModel":
        """One for each input: any time for a continuous model, and whole steps for a discrete one."""
        return LinearModel(call(self._java.withDeadTimes, vector("dead_times", dead_times)))

    def with_measured_disturbances(self, inputs: Iterable[int]) -> "LinearModel":
        """The columns of B that the controller cannot choose, in rising order."""
        return LinearModel(call(self._java.withMeasuredDisturbances, integers("inputs", inputs)))

    def with_operating_point(self, inputs: Numbers, outputs: Numbers) -> "LinearModel":
        """Makes this a model of the deviations from a steady state. Inputs and outputs are then real values."""
        return LinearModel(call(self._java.withOperatingPoint, vector("inputs", inputs), vector("outputs", outputs)))

    def with_operating_state(self, state: Numbers) -> "LinearModel":
        """Makes the states real values too."""
        return LinearModel(call(self._java.withOperatingState, vector("state", state)))

    def with_state_names(self, names: Iterable[str]) -> "LinearModel":
        return self._named(self._java.withStateNames, names)

    def with_input_names(self, names: Iterable[str]) -> "LinearModel":
        return self._named(self._java.withInputNames, names)

    def with_output_names(self, names: Iterable[str]) -> "LinearModel":
        return self._named(self._java.withOutputNames, names)

    @property
    def state_count(self) -> int:
        """With the states that dead times add."""
        return int(self._java.stateCount())

    @property
    def input_count(self) -> int:
        """Without the measured disturbances."""
        return int(self._java.inputCount())

    @property
    def output_count(self) -> int:
        return int(self._java.outputCount())

    @property
    def A(self) -> Array:
        """In discrete time."""
        return stacked(self._java.stateMatrix())

    @property
    def B(self) -> Array:
        """In discrete time."""
        return stacked(self._java.inputMatrix())

    @property
    def C(self) -> Array:
        return stacked(self._java.outputMatrix())

    @property
    def operating_state(self) -> Array:
        """The whole state at the operating point, from which a simulation can start."""
        return copied(self._java.operatingState())

    def next_state(self, x: Numbers, u: Numbers = (), measured_disturbance: Numbers = ()) -> Array:
        known = vector("measured_disturbance", measured_disturbance)
        return copied(call(self._java.nextState, vector("x", x), vector("u", u), known))

    def output(self, x: Numbers) -> Array:
        return copied(call(self._java.output, vector("x", x)))

    @staticmethod
    def _named(method: Java, names: Iterable[str]) -> "LinearModel":
        return LinearModel(call(method, *([names] if isinstance(names, str) else map(str, names))))


def java_model(model: LinearModel) -> Java:
    if not isinstance(model, LinearModel):
        raise TypeError(f"model: expected a LinearModel, found {type(model).__name__}")
    return model._java
