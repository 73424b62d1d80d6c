"""Problem and solution files."""

import json
from pathlib import Path

import numpy as np
import pytest
from support import assert_close, lopsided, optimum

from stagewise import FileFormatError, Problem


def test_a_problem_reads_back_from_the_present_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    cart = Problem.read("examples/cart.json")
    monkeypatch.chdir(tmp_path)
    cart.write("chariot à 4 m.json")

    again = Problem.read(tmp_path / "chariot à 4 m.json")
    assert (again.horizon, again.state_names, again.input_names) == (24, ["position", "speed"], ["force"])
    assert again.x0 is not None and again.x0.tolist() == [4, 0]
    assert optimum(again).objective == optimum(cart).objective


def test_a_solution_file_holds_the_solution(tmp_path: Path) -> None:
    solution = optimum(lopsided())
    solution.write(tmp_path / "solution.json")
    assert_close(solution.u, json.loads((tmp_path / "solution.json").read_text())["u"], 0)
    assert solution.z is None


def test_a_flat_qp_gives_its_variables_in_its_own_order(tmp_path: Path) -> None:
    # Minimises |z|^2 / 2 - 3 z[2] with z[0] = 1 and z[2] = z[0] + z[1].
    np.savez(tmp_path / "qp.npz", P=np.eye(3), q=[0, 0, -3], A=[[1, 0, 0], [1, 1, -1]], b=[1, 0])
    problem = Problem.read(tmp_path / "qp.npz")
    z = optimum(problem).z
    assert z is not None and problem.notes
    assert_close(z, [1, 1, 2])


def test_failures_are_those_of_python(tmp_path: Path) -> None:
    file = tmp_path / "problem.json"
    with pytest.raises(FileNotFoundError, match="problem.json"):
        Problem.read(file)
    with pytest.raises(FileNotFoundError, match="its folder does not exist"):
        lopsided().write(tmp_path / "missing" / "problem.json")
    with pytest.raises(OSError, match="is a folder"):
        Problem.read(tmp_path)
    file.write_text('{"horizon": 1,\n"stage": {"A": 1, "Q": -1}}')
    with pytest.raises(FileFormatError, match=r"problem.json, line 2, stage\.Q: "):
        Problem.read(file)
