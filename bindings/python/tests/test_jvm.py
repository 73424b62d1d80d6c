"""Starting the JVM. A process can do that only once, so most of these start another."""

import os
import subprocess
import sys
from pathlib import Path

from support import lopsided

from stagewise import Solver, Status
from stagewise._jvm import java_class

SOLVE = "import stagewise as s; print(s.Solver(s.Problem.read('examples/cart.json')).solve().status)"


def run(program: str, **environment: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-c", program]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, timeout=120)


def test_the_vector_module_is_loaded() -> None:
    with Solver(lopsided()) as solver:
        assert solver.vector_width > 1


def test_python_knows_every_status() -> None:
    spelling = java_class("org.stagewise.io.internal.spelling.FileSpelling")
    statuses = java_class("org.stagewise.Status").values()
    assert {each.name: each.value for each in Status} == {str(each.name()): spelling.status(each) for each in statuses}


def test_java_opts_are_honoured() -> None:
    width = "import stagewise as s; print(s.Solver(s.Problem.read('examples/cart.json')).vector_width)"
    assert run(width, JAVA_OPTS="-Xmx64m -Dstagewise.vectorWidth=2").stdout == "2\n"


def test_a_jvm_that_is_running_is_used() -> None:
    start = "import jpype, stagewise._jvm as own; own._find_jpype_jar(); jpype.startJVM()"
    assert run(f"{start}; {SOLVE}").stdout == "solved\n"


def test_an_old_java_is_refused_by_its_version(tmp_path: Path) -> None:
    (tmp_path / "lib/server").mkdir(parents=True)
    (tmp_path / "lib/server/libjvm.so").touch()
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_292"\n')
    complaint = run(SOLVE, JAVA_HOME=str(tmp_path)).stderr
    assert f"RuntimeError: Java 17 or newer is needed, but {tmp_path} is version 8" in complaint
