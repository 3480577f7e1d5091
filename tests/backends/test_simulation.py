"""The planned simulation, against Qiskit's own simulation of the flat gates."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import final_state, random_array

from qnewton import encodings as enc
from qnewton.backends import aer
from qnewton.backends.simulation import plan as planning
from qnewton.backends.simulation.plan import Plan
from qnewton.backends.simulation.reflections import Reflection
from qnewton.backends.simulation.state import WorkQubitError
from qnewton.gates.arithmetic import shift
from qnewton.gates.circuit import to_circuit
from qnewton.gates.control import controlled
from qnewton.gates.logic import both_set
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.reflection import reflect_about_zero
from qnewton.gates.routine import Routine, call, gate


def stirred(routine, seed=0):
    """The routine after rotations that give every basis state of its wires an amplitude."""
    angles = np.random.default_rng(seed).normal(size=(routine.width, 2))
    start = [gate(axis, q, angle=a) for q, pair in enumerate(angles) for axis, a in zip(("ry", "rz"), pair)]
    return Routine("top", routine.width, [*start, call(routine)])


def assert_same_state(routine):
    plan, flat = Plan(routine), final_state(to_circuit(routine))
    planned = plan.final_state() * np.exp(1j * routine.total_phase)
    assert np.allclose(np.pad(planned, (0, len(flat) - len(planned))), flat, rtol=0, atol=1e-10)
    return plan


@pytest.fixture
def reflections(monkeypatch):
    """Every reflection that can be made is, and each use of one is listed."""
    used, honest = [], Reflection.apply
    monkeypatch.setattr(Plan, "_most_states", lambda self, step, width, load: 1 << width)
    monkeypatch.setattr(Reflection, "apply", lambda self, *rest: used.append(honest(self, *rest)))
    return used


def random_routine(rng, width, callees):
    names = [["cx", "rz"], ["cx", "ry"], ["cx", "x"], ["x", "h", "ry", "rz", "cx"]][rng.integers(4)]
    target, ops = rng.choice([None, rng.integers(width)]), []
    for name in rng.choice(names, rng.integers(1, 25)).tolist():
        qubits = sorted(rng.permutation(width).tolist(), key=lambda qubit: qubit == target)
        angle = rng.choice([rng.normal(), np.pi]) if name[0] == "r" else None
        op = gate(name, *qubits[-1 - (name == "cx") :], angle=angle)
        if not callees or rng.random() < 0.5:
            ops.append(op)
            continue
        callee = callees[rng.integers(len(callees))]
        outer = call(callee, qubits[-callee.width :])
        centre = rng.choice([reflect_about_zero(4), multiplexer("rz", rng.normal(size=2))])
        inner = [call(centre, rng.permutation(width)[: centre.width].tolist()), op, None][rng.integers(3)]
        ops += [outer, inner, outer.inverse()] if inner else [outer]
    return Routine("random", width, ops, rng.normal())


def random_hierarchy(seed):
    rng = np.random.default_rng(seed)
    leaves = [random_routine(rng, int(rng.integers(2, 5)), []) for _ in range(3)]
    leaves += [multiplexer(axis, rng.normal(size=8), fresh=axis == "ry") for axis in ("ry", "rz")]
    leaves += [shift(4, rng.integers(16, size=2).tolist()), controlled(controlled(controlled(leaves[0])))]
    middle = random_routine(rng, 7, leaves)
    calls = [call(middle.inverse if i % 2 else middle, rng.permutation(8)[:7].tolist()) for i in range(3)]
    return stirred(Routine("calls", 8, calls), seed)


@given(st.integers(0, 9999))
def test_any_hierarchy(seed):
    assert_same_state(random_hierarchy(seed))


@pytest.mark.parametrize("seed", range(6))
def test_any_hierarchy_with_every_reflection_and_merge(seed, reflections, monkeypatch):
    honest = planning.fuse
    monkeypatch.setattr(planning, "fuse", lambda run, load: honest(run, load._replace(calls=1e6)))
    assert_same_state(random_hierarchy(seed))


def matrices():
    yield enc.dense(random_array(0, 5, 3, complex_entries=True))
    yield enc.dense(random_array(1, 16, 16))
    yield enc.sparse(random_array(2, 8, 8, density=0.2))
    yield enc.circulant({-1: 1, 0: -2.5, 2: 0.5j}, 32, method="shifts")
    yield enc.projector(11, 32)


@pytest.mark.parametrize("matrix", list(matrices()), ids=lambda each: each.routine.name)
@pytest.mark.parametrize("degree", [2, 3, 6])
def test_sequences_plain_and_under_control(matrix, degree, reflections):
    routine = enc.qsvt(matrix, [0] * degree + [0.9]).routine
    assert_same_state(stirred(routine))
    assert_same_state(stirred(controlled(routine)))


def test_an_amplified_sub_routine_is_run_once_however_often_it_is_repeated(reflections):
    vector = enc.qsvt(enc.dense(random_array(1, 4, 4)), [0, 0.1, 0, 0.2]) @ enc.state(random_array(2, 4))
    assert_same_state(stirred(controlled(enc.amplify_amplitude(vector, 7).routine)))
    assert len(reflections) <= 7 + 3


def test_a_million_rounds_of_amplification_take_a_few_matrix_products():
    small = enc.scale(enc.state([0.6, -0.8]), alpha=1e7)
    plan = Plan(enc.amplify_amplitude(small, 10**6).routine)
    assert plan.seconds < 0.1
    assert np.abs(plan.final_state()[:2]) == pytest.approx(np.sin(0.2) * np.array([0.6, 0.8]), rel=1e-5)


def test_an_adder_needs_no_work_qubits():
    small = enc.qsvt(enc.circulant({-1: 1, 0: -3, 1: 1.5}, 64, method="shifts"), [0, 0.3, 0, 0.5]).routine
    assert assert_same_state(stirred(small)).qubits == small.width < small.qubits - 3

    size, adder = 1 << 18, shift(18, [12345])
    assert adder.qubits > 26
    chances = aer.probabilities(Routine("top", 18, [gate("h", 17), gate("x", 0), call(adder)]), 18)
    assert np.flatnonzero(chances > 1e-12).tolist() == [12346, 12346 + size // 2]


def test_a_work_qubit_that_steers_a_rotation_is_held_meanwhile():
    routine = stirred(controlled(controlled(controlled(multiplexer("ry", np.array([0.3, -1.1]))))))
    assert assert_same_state(routine).qubits == routine.qubits == routine.width + 1


def test_a_work_qubit_that_is_left_set_is_noticed(monkeypatch):
    monkeypatch.setattr(aer, "_SHORT_SECONDS", 0)
    faulty = Routine("faulty", 2, [call(both_set(), [0, 1, 2])])
    routine = Routine("top", 2, [gate("h", 0), gate("h", 1), call(faulty), gate("h", 0), call(faulty)])
    with pytest.raises(WorkQubitError):
        Plan(routine).final_state()
    flat = np.abs(final_state(to_circuit(routine))) ** 2
    assert aer.probabilities(routine, 2) == pytest.approx(flat.reshape(2, 4).sum(axis=0))


def test_on_more_qubits_than_the_cached_tables_cover():
    routine = enc.qsvt(enc.chebyshev_grid(14, [0.1, 0.5]), [0, 0, 0, 1]).routine
    assert_same_state(stirred(routine))
