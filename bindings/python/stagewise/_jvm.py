"""Starts the JVM, and calls into it so that only Python's exceptions come out."""

import errno
import functools
import os
import re
import threading
from pathlib import Path
from typing import Any, TypeAlias

import jpype

from .errors import FileFormatError, NoAnswerError
from .status import Status

Java: TypeAlias = Any
"""A Java object, class or method. JPype makes their types at run time."""

FileName: TypeAlias = str | os.PathLike[str]

_FLAGS = ("--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED")
_OLDEST_JAVA = 17

# The first that fits counts, so a class comes before its superclass.
_EXCEPTIONS: dict[str, type[Exception]] = {
    "org.stagewise.io.FileFormatException": FileFormatError,
    "java.io.IOException": OSError,
    "java.lang.IllegalArgumentException": ValueError,
    "java.lang.IndexOutOfBoundsException": IndexError,
    "java.lang.OutOfMemoryError": MemoryError,
}
_FILE_ERRORS = {"NoSuchFileException": errno.ENOENT, "AccessDeniedException": errno.EACCES}

_starting = threading.Lock()


def java_class(name: str) -> Java:
    """The class with that full name."""
    start()
    return jpype.JClass(name)


def start() -> None:
    """Starts the JVM unless it is running, and gives it the jars."""
    with _starting:
        _start_once()


def call(method: Java, *arguments: object) -> Java:
    """Calls a Java method."""
    try:
        return method(*arguments)
    except jpype.JException as thrown:
        raise _translated(thrown) from None


def constant(name: str, value: str, enum: str) -> Java:
    """The constant of a Java enum that is spelt so in lower case."""
    constants = {str(each.name()).lower(): each for each in java_class(enum).values()}
    if value not in constants:
        raise ValueError(f"{name}: expected one of {', '.join(constants)}, found {value!r}")
    return constants[value]


def status(java: Java) -> Status:
    return Status[str(java.name())]


def path(file: FileName) -> Java:
    """An absolute path, since the JVM does not follow changes of the working directory."""
    return call(java_class("java.io.File")(str(Path(file).absolute())).toPath)


@functools.cache
def _start_once() -> None:
    for jar in sorted(Path(__file__).with_name("lib").glob("*.jar")):
        jpype.addClassPath(str(jar))
    if not jpype.isJVMStarted():
        _find_jpype_jar()
        # Without interrupt=False, Ctrl-C would end the process and not raise KeyboardInterrupt.
        jpype.startJVM(_find_jvm(), *_FLAGS, *os.environ.get("JAVA_OPTS", "").split(), interrupt=False)


def _find_jpype_jar() -> None:
    """Debian moves JPype's own jar to where JPype does not look for it."""
    moved = Path("/usr/share/java/org.jpype.jar")
    if moved.exists() and not Path(jpype.__file__).parent.with_name(moved.name).exists():
        jpype.addClassPath(str(moved))


def _find_jvm() -> str:
    """An older JVM would end the whole process over the flags, so its version is read beforehand."""
    needed = f"Java {_OLDEST_JAVA} or newer is needed"
    advice = "Install a JDK, and set JAVA_HOME to its folder."
    try:
        library = str(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException):
        raise RuntimeError(f"{needed}, but none was found. {advice}") from None
    for home in Path(library).parents:
        if (home / "release").is_file():
            version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', (home / "release").read_text(errors="replace"))
            if version and int(version[1]) < _OLDEST_JAVA:
                raise RuntimeError(f"{needed}, but {home} is version {version[1]}. {advice}")
            break
    return library


def _translated(thrown: Java) -> Exception:
    message = str(thrown.getMessage() or thrown.toString())
    if isinstance(thrown, java_class("org.stagewise.control.NoAnswerException")):
        return NoAnswerError(message, status(thrown.status()))
    if code := _FILE_ERRORS.get(str(thrown.getClass().getSimpleName())):
        return OSError(code, str(thrown.getReason() or os.strerror(code)), str(thrown.getFile()))
    for name, exception in _EXCEPTIONS.items():
        if isinstance(thrown, java_class(name)):
            return exception(message)
    return RuntimeError(message)
