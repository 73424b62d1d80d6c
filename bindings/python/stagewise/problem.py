"""Problems, built in code or read from files."""

from collections.abc import Sequence
from dataclasses import dataclass

from ._arrays import Array, Numbers, copied, integer, stacked
from ._json import problem_text
from ._jvm import FileName, Java, call, java_class, path
from .bounds import Bounds, Constraints

_PROBLEM_FILE = "org.stagewise.io.ProblemFile"


@dataclass(frozen=True, kw_only=True, eq=False)
class Stage:
    """The cost ``1/2 x'Qx + u'Sx + 1/2 u'Ru + q'x + r'u``, the dynamics ``x+ = A x + B u + c``, and the limits.

    Q and R may be a matrix, its diagonal or one number. With references, the cost is taken at the distance from them.
    """

    A: Numbers | None = None
    B: Numbers | None = None
    c: Numbers | None = None
    Q: Numbers | None = None
    R: Numbers | None = None
    S: Numbers | None = None
    q: Numbers | None = None
    r: Numbers | None = None
    x_ref: Numbers | None = None
    u_ref: Numbers | None = None
    state_bounds: Bounds | None = None
    input_bounds: Bounds | None = None
    constraints: Constraints | None = None


class Problem:
    """A convex quadratic program over a horizon of N stages and a terminal one. Immutable, and checked when built."""

    def __init__(
        self,
        horizon: int,
        stage: Stage | None = None,
        *,
        x0: Numbers | None = None,
        stages: Sequence[Stage] | None = None,
        terminal: Stage | None = None,
        constant: float | None = None,
        dt: float | None = None,
        continuous: bool | None = None,
        time_unit: str | None = None,
        state_names: Sequence[str] | None = None,
        input_names: Sequence[str] | None = None,
    ) -> None:
        """The arguments are the keys of a problem file.

        ``stage`` holds what stages 0 to N-1 share, and a field of one of the N ``stages`` replaces the shared one.
        ``terminal`` inherits Q, q, the reference and the state bounds. Without ``x0`` the initial state is free.
        """
        fields = {name: value for name, value in locals().items() if name != "self"}
        self._file: Java = call(java_class(_PROBLEM_FILE).parse, problem_text(fields))

    @classmethod
    def read(cls, file: FileName) -> "Problem":
        """Reads a problem file, an acados dump, or a flat QP in an .npz or .mat file."""
        problem = cls.__new__(cls)
        problem._file = call(java_class(_PROBLEM_FILE).read, path(file))
        return problem

    def write(self, file: FileName) -> None:
        """Writes a problem file. If that fails, an existing file is as it was."""
        call(self._file.write, path(file))

    @property
    def horizon(self) -> int:
        return int(self._file.problem().horizon())

    @property
    def x0(self) -> Array | None:
        """The initial state, or None if it is free."""
        state = self._file.problem().initialState()
        return copied(state.get()) if state.isPresent() else None

    @property
    def state_names(self) -> list[str]:
        return [str(name) for name in self._file.stateNames()]

    @property
    def input_names(self) -> list[str]:
        return [str(name) for name in self._file.inputNames()]

    @property
    def notes(self) -> list[str]:
        """What the reader found, left out, assumed or changed."""
        return [str(note) for note in self._file.notes()]

    def dynamics(self, stage: int) -> tuple[Array, Array, Array]:
        """A, B and c of a stage from 0 to N-1, in discrete time."""
        java = self._stage(stage, self.horizon - 1)
        return stacked(java.stateMatrix()), stacked(java.inputMatrix()), copied(java.dynamicsOffset())

    def _stage(self, stage: int, last: int) -> Java:
        if not 0 <= (index := integer("stage", stage)) <= last:
            raise IndexError(f"stage: expected 0 to {last}, found {stage}")
        return self._file.problem().stage(index)
