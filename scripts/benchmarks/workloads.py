"""The inputs that every library gets, and the right answers. It needs only NumPy."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial


@dataclass
class State:
    """A random real unit vector."""

    qubits: int

    def __post_init__(self) -> None:
        entries = np.random.default_rng(0).normal(size=1 << self.qubits)
        self.vector = entries / np.linalg.norm(entries)


class ComplexState(State):
    """A random complex unit vector."""

    def __post_init__(self) -> None:
        entries = np.random.default_rng(0).normal(size=(1 << self.qubits, 2)) @ [1, 1j]
        self.vector = entries / np.linalg.norm(entries)


class SparseState(State):
    """A real unit vector with 8 non-zero entries in random places."""

    def __post_init__(self) -> None:
        random, entries = np.random.default_rng(0), np.zeros(1 << self.qubits)
        entries[random.choice(len(entries), 8, replace=False)] = random.normal(size=8)
        self.vector = entries / np.linalg.norm(entries)


class Gaussian(State):
    """exp(-x^2 / 2) on uniform points of [-4, 4], normalised, to 1e-4."""

    domain = (-4, 4)

    @staticmethod
    def function(x: np.ndarray) -> np.ndarray:
        return np.exp(-(x**2) / 2)

    def __post_init__(self) -> None:
        entries = self.function(np.linspace(*self.domain, 1 << self.qubits))
        self.vector = entries / np.linalg.norm(entries)


@dataclass
class Ising:
    """I + sum X + 0.1 sum ZZ, on a chain."""

    qubits: int

    def __post_init__(self) -> None:
        fields = [("X", [qubit], 1.0) for qubit in range(self.qubits)]
        couplings = [("ZZ", [qubit, qubit + 1], 0.1) for qubit in range(self.qubits - 1)]
        self.terms = [("", [], 1.0), *fields, *couplings]

    def apply(self, vector: np.ndarray) -> np.ndarray:
        index = np.arange(len(vector))
        flipped = sum(vector[index ^ 1 << qubit] for qubit in range(self.qubits))
        aligned = sum(1 - 2 * ((index >> qubit ^ index >> qubit + 1) & 1) for qubit in range(self.qubits - 1))
        return vector + flipped + 0.1 * aligned * vector


@dataclass
class Cubic:
    """diag f for f = x (x - 0.5) (x + 0.7), on uniform points of [-0.5, 0.5]."""

    qubits: int

    def __post_init__(self) -> None:
        self.polynomial = Polynomial.fromroots([0, 0.5, -0.7])
        self.series = self.polynomial.convert(domain=[-0.5, 0.5], kind=Chebyshev).coef
        # diag x is the sum of these times Z on each qubit.
        self.z_weights = -0.5 * 2.0 ** np.arange(self.qubits) / ((1 << self.qubits) - 1)

    def points(self) -> np.ndarray:
        return np.linspace(-0.5, 0.5, 1 << self.qubits)

    def apply(self, vector: np.ndarray) -> np.ndarray:
        return self.polynomial(self.points()) * vector


class ChebyshevCubic(Cubic):
    """The same cubic on Chebyshev points."""

    def points(self) -> np.ndarray:
        return 0.5 * np.cos(np.pi * (np.arange(1 << self.qubits) + 0.5) / (1 << self.qubits))


@dataclass
class Solve:
    """The solution of a dense system of norm 1 and condition number 10. Each library is asked for `eps`."""

    qubits: int
    condition = 10
    eps = 1e-3

    def __post_init__(self) -> None:
        random, size = np.random.default_rng(0), 1 << self.qubits
        left = np.linalg.qr(random.normal(size=(size, size)))[0]
        right = np.linalg.qr(random.normal(size=(size, size)))[0]
        self.matrix = left * np.linspace(1 / self.condition, 1, size) @ right
        rhs = random.normal(size=size)
        self.rhs = rhs / np.linalg.norm(rhs)
        solution = np.linalg.solve(self.matrix, self.rhs)
        self.vector = solution / np.linalg.norm(solution)


@dataclass
class Laplacian:
    """The periodic stencil (-1, 2, -1)."""

    qubits: int

    def apply(self, vector: np.ndarray) -> np.ndarray:
        return 2 * vector - np.roll(vector, 1) - np.roll(vector, -1)


KINDS = {
    kind.__name__: kind
    for kind in (State, ComplexState, SparseState, Gaussian, Ising, Cubic, ChebyshevCubic, Solve, Laplacian)
}
