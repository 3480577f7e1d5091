"""T counts: the models of rotation synthesis, and building with T gates as the aim."""

import numpy as np
import pytest
from support import assert_encodes, random_array

from qnewton import InputError
from qnewton import encodings as enc
from qnewton.gates import Routine, aiming_at, controlled, gate
from qnewton.gates.clifford_t import non_clifford, t_count
from qnewton.gates.logic import mark_nonzero
from qnewton.gates.reflection import reflect_about_zero


@pytest.mark.parametrize("count", range(1, 9))
def test_aiming_at_t_leaves_no_rotation_to_synthesise_in_logic(count):
    with aiming_at("t"):
        mark = Routine("mark", count + 1, mark_nonzero(range(count), count, count + 1))
        routines = [reflect_about_zero(count), controlled(enc.projector(1, 1 << count).routine)]
    assert non_clifford(mark) == (4 * (count - 1), 0)
    assert [non_clifford(each)[1] for each in routines] == [0, 0]


def test_aiming_at_t_trades_a_qubit_for_most_t_gates_of_the_marks():
    def build():
        return enc.qsvt(enc.diagonal(enc.state(np.ones(8))), [0] * 7 + [1])

    plain = build()
    with aiming_at("t"):
        aimed = build()
    assert t_count(aimed.routine, 1e-3) < t_count(plain.routine, 1e-3) / 2
    assert_encodes(aimed, plain.matrix)


def test_a_work_qubit_that_is_there_anyway_is_used_for_the_marks():
    def build():
        return enc.qsvt(enc.toeplitz({0: 2, 1: -1, -1: -1}, 8, method="ripple"), [0] * 7 + [1])

    with aiming_at("t"):
        aimed = build()
    assert build().resources == aimed.resources
    assert enc.verify(build().controlled()) < 1e-11


def test_what_is_built_for_t_is_still_right():
    left, right, vector = random_array(0, 5, 2), random_array(1, 2, 5), random_array(2, 4)
    with aiming_at("t"):
        assert_encodes(enc.dense(left) @ enc.dense(right), left @ right)
        assert_encodes(enc.projector(5, 9), np.diag(np.eye(9)[5]))
        flagged = enc.dense(square := random_array(3, 4, 4)) @ enc.state(vector)
        table = (square @ vector).reshape(2, 2)
        assert_encodes(enc.density_matrix(flagged, 2), table.T @ table)


def test_the_models_follow_their_formulas():
    routine = Routine("one", 1, [gate("rz", 0, angle=0.3)])
    models = ("ross-selinger", "repeat-until-success", "mixed-fallback")
    assert [t_count(routine, 2.0**-20, model) for model in models] == [60, 33, 16]
    with pytest.raises(InputError, match="Did you mean 'mixed-fallback'"):
        t_count(routine, 1e-3, "mixed_fallback")
    with pytest.raises(InputError, match="cx, t"), aiming_at("depth"):
        pass


@pytest.mark.filterwarnings("ignore:This version of QRE:DeprecationWarning")
def test_microsoft_s_estimator_counts_the_same_t_gates(monkeypatch):
    monkeypatch.setenv("QDK_PYTHON_TELEMETRY", "none")
    openqasm = pytest.importorskip("qdk.openqasm")
    matrix = enc.dense(random_array(0, 3, 3) + 4 * np.eye(3))
    solution = enc.pseudo_inverse(matrix, 2) @ enc.state([1, 2, -3])
    theirs = openqasm.estimate(solution.to_qasm(), {"errorBudget": 3e-3})  # a third goes to rotations
    assert theirs["physicalCounts"]["breakdown"]["numTstates"] == t_count(
        solution.routine, 1e-3, "mixed-fallback"
    )
