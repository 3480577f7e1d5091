"""F(x), J(x) and the next iterate of a system of equations, built from any encoding of x."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike

from qnewton.algorithms.coherent import families
from qnewton.algorithms.coherent.direct import DirectRoute
from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.lowering import Lowering
from qnewton.algorithms.coherent.paper.diagonals import APPROACHES
from qnewton.algorithms.coherent.paper.route import PaperRoute
from qnewton.algorithms.coherent.route import Loaders, Route, Step, within
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arguments import check_accuracy, whole_number
from qnewton.errors import InputError
from qnewton.polynomials.phases import using_phase_solver
from qnewton.problems.kinds.fields import as_bounds
from qnewton.problems.kinds.system import parse_system
from qnewton.problems.settings import CONSTRUCTION, DAMPING

ROUTES: dict[str, Callable[[Form, Loaders], Route]] = {"auto": DirectRoute, "paper": PaperRoute}


class PolynomialSystem:
    r"""Equations $F(x) = 0$, from which circuits for $F$, its Jacobian $J$ and Newton's step are built.

    Each method takes $x$ as a block encoding of a real vector, with the unknowns in the given order, and
    returns another encoding. Nothing is measured, so the result of one step can be the $x$ of the next.
    A vector's index is on the lowest qubits; the flags of $x$ and of the construction lie above them.

    Args:
        equations: Expressions that should vanish, or equations with an equals sign.
        unknowns: Their names.
        domain: `(low, high)` for each unknown inside a function, a divisor or a fractional power. Such terms
            are approximated by polynomials there, so it must hold $x$.
        construction: "paper" takes the paper's own route, which needs polynomials, at every step.

    >>> from qnewton import encodings as enc
    >>> system = PolynomialSystem(["x^2 + y = 2", "x = y"], ["x", "y"])
    >>> step = system.newton_step(enc.state([1.5, 1.5]), sigma_min=1.2)
    >>> step.matrix.ravel().round(4)
    array([1.0625, 1.0625])
    >>> enc.verify(step) <= step.error < 0.01
    True
    """

    def __init__(
        self,
        equations: Sequence[str],
        unknowns: Sequence[str],
        *,
        domain: Mapping[str, tuple[float, float]] | None = None,
        construction: str = "auto",
    ) -> None:
        parsed, size = parse_system(equations, unknowns), len(unknowns)
        if any(equation.is_complex for equation in parsed):
            raise InputError("coherent circuits need real equations. Solve complex ones in hybrid mode.")
        box = {name: as_bounds(f"the domain of {name}", ends) for name, ends in (domain or {}).items()}
        if strangers := box.keys() - set(unknowns):
            raise InputError(f"{min(strangers)!r} has a domain, but is not one of {', '.join(unknowns)}.")
        self._construction = CONSTRUCTION.check(construction)
        lowering = Lowering(unknowns, np.zeros(size), np.ones(size), box, curves=construction != "paper")
        self._form = lowering.system(parsed, np.ones(len(parsed)))

    @classmethod
    def sums_of_powers(
        cls, coefficients: ArrayLike, *, constants: ArrayLike | None = None, construction: str = "auto"
    ) -> PolynomialSystem:
        r"""The paper's first family, $F(x) = c + \sum_{i \ge 1} A_i x^i$, with entrywise powers.

        Args:
            coefficients: The matrices $A_1, A_2, \dots$, each with a row for every equation.
            constants: The vector $c$. Zero by default.
            construction: As for the class.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem.sums_of_powers([[[1, 0]], [[0, 2]]], constants=[-1])  # x + 2 y^2 - 1
        >>> system.residual(enc.state([1, 3])).matrix.round(9)
        array([[18.]])
        """
        return cls._of(families.sums_of_powers(coefficients, constants), construction)

    @classmethod
    def powers_of_sums(
        cls,
        coefficients: ArrayLike,
        *,
        offsets: ArrayLike | None = None,
        constants: ArrayLike | None = None,
        construction: str = "auto",
    ) -> PolynomialSystem:
        r"""The paper's second family, $F(x) = c + \sum_{i \ge 1} (A_i x + b_i)^i$, with entrywise powers.

        Args:
            coefficients: The matrices $A_1, A_2, \dots$, each with a row for every equation.
            offsets: The vectors $b_1, b_2, \dots$. Zero by default.
            constants: The vector $c$. Zero by default.
            construction: As for the class.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem.powers_of_sums([[[1, 0]], [[1, 1]]])  # x + (x + y)^2
        >>> system.residual(enc.state([1, 3])).matrix.round(9)
        array([[17.]])
        """
        return cls._of(families.powers_of_sums(coefficients, offsets, constants), construction)

    @classmethod
    def products_of_powers(
        cls,
        coefficients: ArrayLike,
        *,
        offsets: ArrayLike | None = None,
        constants: ArrayLike | None = None,
        construction: str = "auto",
    ) -> PolynomialSystem:
        r"""The paper's third family, $F(x) = c + \prod_{i \ge 1} (A_i x + b_i)^i$, entry by entry.

        The arguments are those of `powers_of_sums`.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem.products_of_powers([[[1, 0]], [[1, 1]]])  # x (x + y)^2
        >>> system.residual(enc.state([2, 1])).matrix.round(9)
        array([[18.]])
        """
        return cls._of(families.products_of_powers(coefficients, offsets, constants), construction)

    @classmethod
    def _of(cls, form: Form, construction: str) -> PolynomialSystem:
        system = cls.__new__(cls)
        system._form, system._construction = form, CONSTRUCTION.check(construction)
        return system

    def residual(self, x: BlockEncoding, eps: float = 1e-3) -> BlockEncoding:
        """The vector $F(x)$.

        Args:
            x: The encoded point.
            eps: The most error that approximating any functions may add.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem(["x*y - 1", "x + y"], ["x", "y"])
        >>> system.residual(enc.state([2, 3])).matrix.ravel().round(9)
        array([5., 5.])
        """
        route = self._route(x, eps)
        return within(lambda fits: route.residual(x, fits), eps)

    def jacobian(self, x: BlockEncoding, eps: float = 1e-3) -> BlockEncoding:
        """The matrix $J(x)$. On the paper's route, its Algorithm 2 makes it from `diagonal_gradients`.

        The arguments are those of `residual`.

        >>> from qnewton import encodings as enc
        >>> PolynomialSystem(["x*y - 1"], ["x", "y"]).jacobian(enc.state([2, 3])).matrix.round(9)
        array([[3., 2.]])
        """
        route = self._route(x, eps)
        return within(lambda fits: route.jacobian(x, fits), eps)

    def newton_step(
        self,
        x: BlockEncoding,
        sigma_min: float,
        eps: float = 1e-3,
        *,
        max_step: float = math.inf,
        phase_solver: str | None = None,
    ) -> BlockEncoding:
        """The next iterate, $x - J(x)^{-1} F(x)$, with no measurement: one step of the paper's Algorithm 1.

        `sigma_min` and `max_step` are your promises, and the result's error bound rests on them.

        Args:
            x: The encoded point.
            sigma_min: A lower bound on the singular values of $J(x)$.
            eps: The error allowed, relative to the next iterate's length.
            max_step: A bound on the step's length, which lets the paper's route amplify further.
            phase_solver: "nlft" or "pyqsp".

        >>> from qnewton import encodings as enc
        >>> system, x = PolynomialSystem(["x^2 = 2"], ["x"]), enc.state([1.5])
        >>> for _ in range(2):
        ...     x = system.newton_step(x, sigma_min=2.8)
        >>> x.matrix.round(5)
        array([[1.41422]])
        """
        rows, columns = self._form.shape
        if rows != columns:
            raise InputError(
                f"Newton's method needs as many equations as unknowns, but has {rows} for {columns}. "
                "Use lm_step."
            )
        step = Step(_positive("sigma_min", sigma_min), eps, length=_positive("max_step", max_step))
        with using_phase_solver(phase_solver):
            return self._route(x, eps).step(x, step)

    def lm_step(
        self,
        x: BlockEncoding,
        damping: float,
        eps: float = 1e-3,
        *,
        sigma_min: float = 0.0,
        max_step: float = math.inf,
        phase_solver: str | None = None,
    ) -> BlockEncoding:
        r"""The next Levenberg-Marquardt iterate, $x - (J^T J + \lambda)^{-1} J^T F$, for any shape and rank.

        Args:
            x: The encoded point.
            damping: $\lambda$, in the equations' own units.
            eps: The error allowed, relative to the next iterate's length.
            sigma_min: A lower bound on the singular values of $J(x)$. A positive one keeps a small damping
                cheap.
            max_step: As for `newton_step`.
            phase_solver: "nlft" or "pyqsp".

        >>> from qnewton import encodings as enc
        >>> PolynomialSystem(["x = 1", "x = 3"], ["x"]).lm_step(enc.state([1]), damping=2).matrix.round(9)
        array([[1.5]])
        """
        least = _positive("sigma_min", sigma_min) if sigma_min != 0 else 0.0
        step = Step(least, eps, DAMPING.check(damping), _positive("max_step", max_step))
        with using_phase_solver(phase_solver):
            return self._route(x, eps).step(x, step)

    def diagonal_residual(
        self, x: BlockEncoding, eps: float = 1e-3, *, approach: str | None = None
    ) -> BlockEncoding:
        """The diagonal matrix of $F(x)$, from density matrices as in the paper. For polynomials only.

        Args:
            x: The encoded point.
            eps: The most error that the second approach's square roots may add.
            approach: "first" builds each equation alone, and "second" all at once. By default, the cheaper.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem(["x^2 - y", "y + 1"], ["x", "y"])
        >>> system.diagonal_residual(enc.state([0.5, 0.2])).matrix.diagonal().round(9)
        array([0.05, 1.2 ])
        """
        route = self._paper(x, eps, approach)
        return within(lambda fits: route.diagonal_residual(x, fits, approach), eps)

    def diagonal_gradient(self, x: BlockEncoding, equation: int) -> BlockEncoding:
        """The gradient of one polynomial equation on a diagonal (the paper's Lemma 4).

        Args:
            x: The encoded point.
            equation: Which one, counting from 0.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem(["x^2 - y", "y + 1"], ["x", "y"])
        >>> system.diagonal_gradient(enc.state([1.5, 0.2]), 0).matrix.diagonal().round(9)
        array([ 3., -1.])
        """
        if whole_number(equation, "equation", 0) >= self._form.shape[0]:
            raise InputError(
                f"equation counts from 0 and must be under {self._form.shape[0]}, not {equation}."
            )
        return self._paper(x).gradient(x, equation)

    def diagonal_gradients(self, x: BlockEncoding, *, approach: str | None = None) -> BlockEncoding:
        """Every gradient on one diagonal: $J(x)$ row by row, each padded with zeros to a power of two.

        The arguments are as for `diagonal_residual`.

        >>> from qnewton import encodings as enc
        >>> system = PolynomialSystem(["x^2 - y", "x + 2*y"], ["x", "y"])
        >>> system.diagonal_gradients(enc.state([1.5, 0.2])).matrix.diagonal().round(9)
        array([ 3., -1.,  1.,  2.])
        """
        return self._paper(x, approach=approach).gradients(x, approach)

    def _route(self, x: BlockEncoding, eps: float) -> Route:
        self._check(x, eps)
        return ROUTES[self._construction](self._form, Loaders())

    def _paper(self, x: BlockEncoding, eps: float = 1e-3, approach: str | None = None) -> PaperRoute:
        self._check(x, eps)
        if approach not in (None, *APPROACHES):
            raise InputError(f"approach must be {' or '.join(APPROACHES)}, not {approach!r}.")
        if self._form.curves():
            raise InputError("the paper's diagonals need a polynomial system made with construction='paper'.")
        return PaperRoute(self._form, Loaders())

    def _check(self, x: BlockEncoding, eps: float) -> None:
        check_accuracy(eps)
        size = self._form.shape[1]
        if not isinstance(x, BlockEncoding) or x.shape != (size, 1):
            raise InputError(
                f"x must be an encoded vector of {size} entries, such as state([...]), not {x!r}."
            )


def _positive(what: str, value: float) -> float:
    if not isinstance(value, Real) or not value > 0:
        raise InputError(f"{what} must be a positive number, not {value!r}.")
    return float(value)
