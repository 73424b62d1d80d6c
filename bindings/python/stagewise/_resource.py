"""What the solver, the controller and the estimator share."""

from typing import TypeVar

from ._jvm import Java, call

_Self = TypeVar("_Self", bound="Resource")


class Resource:
    """Owns a solver's threads until it is closed, or its ``with`` block ends. It is for one thread at a time."""

    _java: Java

    def warm_up(self) -> None:
        """Runs until the JVM has compiled the code of a step, which takes seconds, and changes nothing."""
        call(self._java.warmUp)

    @property
    def is_warm(self) -> bool:
        """Whether the last warm_up() finished."""
        return bool(self._java.isWarm())

    def close(self) -> None:
        """Ends the solver's threads."""
        call(self._java.close)

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
