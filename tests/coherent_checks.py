"""Independent maths for the coherent tests: systems as NumPy functions, differentiated by complex steps."""

from collections import Counter

import numpy as np
from support import DESIGN_SYSTEM

from qnewton import BlockEncoding, PolynomialSystem
from qnewton import encodings as enc
from qnewton.algorithms.coherent.circuits import CoherentCircuits
from qnewton.gates.action import Action
from qnewton.runs.loading import load

FAMILIES = ("sums_of_powers", "powers_of_sums", "products_of_powers")


def jacobian(values, x):
    return np.column_stack([values(x + 1e-30j * unit).imag * 1e30 for unit in np.eye(len(x))])


def iterate(values, x, steps=1, damping=0.0):
    x = np.array(x, dtype=float)
    for _ in range(steps):
        slopes = jacobian(values, x)
        x = x - np.linalg.solve(slopes.T @ slopes + damping * np.eye(len(x)), slopes.T @ values(x))
    return x


def as_function(equations, names):
    """Equations with no "=", evaluated by Python."""
    codes = [compile(text.replace("^", "**"), "equation", "eval") for text in equations]
    return lambda x: np.array([eval(code, dict(vars(np)), dict(zip(names, x))) for code in codes])


def problem(equations, start, **settings):
    return DESIGN_SYSTEM | {"equations": equations, "start": start} | settings


def circuits(source, **settings):
    return CoherentCircuits(load(source, settings))


def simulated(stage):
    """A stage's or an encoding's matrix, from its gates. Quicker than Qiskit where routines repeat."""
    if isinstance(stage, BlockEncoding):
        routine, scale, offset = stage.routine, stage.alpha, 0
    else:
        routine, scale, offset = stage.routine, stage.scale, stage.offset
    rows, columns = stage.shape
    amplitudes = Action().apply(routine, np.eye(1 << routine.qubits, columns))[:rows]
    return np.reshape(offset, (-1, 1)) + np.reshape(scale, (-1, 1)) * amplitudes


def queries(build, size):
    """How often the circuit that `build` makes from an opaque x calls it, in any form."""
    circuit = enc.state(np.linspace(0.1, 0.3, size)).circuit
    x = BlockEncoding.from_circuit(circuit, size, alpha=0.5)
    x.routine.name = "opaque"
    routine = build(x).routine
    uses, total = Counter({routine: 1}), 0
    for part in reversed(routine.hierarchy()):
        if "opaque" in part.name:
            total += uses[part]
            continue
        for callee in part.callees():
            uses[callee] += uses[part]
    return total


class Family:
    """A random member of a family, as arrays, as text and as a NumPy function."""

    def __init__(self, name, size, seed=0, powers=2, count=None):
        rng, count = np.random.default_rng(seed), count or size
        self.name, self.names = name, [f"x{index}" for index in range(size)]
        self.coefficients = rng.uniform(-1, 1, (powers, count, size))
        self.offsets = rng.uniform(-1, 1, (powers, count))
        self.constants, self.x = rng.uniform(-1, 1, count), rng.uniform(-0.5, 0.5, size)
        self.equations = [self._equation(row) for row in range(count)]
        self.values = as_function(self.equations, self.names)
        self.problem = problem(self.equations, dict(zip(self.names, self.x)))

    def _equation(self, row):
        terms = []
        for power, (matrix, offsets) in enumerate(zip(self.coefficients, self.offsets), 1):
            inner = power if self.name == "sums_of_powers" else 1
            total = " + ".join(f"{weight}*{name}^{inner}" for weight, name in zip(matrix[row], self.names))
            terms.append(total if self.name == "sums_of_powers" else f"({total} + {offsets[row]})^{power}")
        return (" * " if self.name == "products_of_powers" else " + ").join(
            terms
        ) + f" + {self.constants[row]}"

    def system(self, construction="auto"):
        offsets = {} if self.name == "sums_of_powers" else {"offsets": self.offsets}
        build = getattr(PolynomialSystem, self.name)
        return build(self.coefficients, constants=self.constants, construction=construction, **offsets)
