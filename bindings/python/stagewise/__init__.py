"""Solves the quadratic programs of model predictive control and moving-horizon estimation.

The work is done by the Java library, in a JVM that starts on first use. Arrays are copied both ways.
"""

from .bounds import Bounds, Constraints, Penalty
from .controller import PredictiveController
from .errors import FileFormatError, NoAnswerError
from .estimation import Estimation
from .estimator import MovingHorizonEstimator
from .model import LinearModel
from .problem import Problem, Stage
from .settings import Settings
from .solution import Conflict, Solution, Violation
from .solver import Solver
from .status import Status
from .step_editor import StepEditor

__all__ = [
    "Bounds",
    "Conflict",
    "Constraints",
    "Estimation",
    "FileFormatError",
    "LinearModel",
    "MovingHorizonEstimator",
    "NoAnswerError",
    "Penalty",
    "PredictiveController",
    "Problem",
    "Settings",
    "Solution",
    "Solver",
    "Stage",
    "Status",
    "StepEditor",
    "Violation",
]
