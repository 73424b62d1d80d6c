"""The exceptions for which Python has none of its own."""

from .status import Status


class FileFormatError(ValueError):
    """Refuses a file. The message names the file, the place and the cause."""


class NoAnswerError(RuntimeError):
    """Reports a controller's step that was not solved. The controller can take the next step."""

    def __init__(self, message: str, status: Status) -> None:
        super().__init__(message, status)
        self.status = status

    def __str__(self) -> str:
        return str(self.args[0])
