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
    """Equations in some unknowns. An encoding of x is a real vector that lists them in the given order.

    Terms that are no polynomials are approximated by polynomials on `domain`, which maps the unknowns in
    them to (low, high) and must hold x. `construction="paper"` takes the paper's own route at every step.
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
        """The first family: constants + the sum of coefficients[i - 1] @ x**i, for i from 1."""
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
        """The second family: constants + the sum of (coefficients[i - 1] @ x + offsets[i - 1])**i."""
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
        """The third family: constants + the product of (coefficients[i - 1] @ x + offsets[i - 1])**i."""
        return cls._of(families.products_of_powers(coefficients, offsets, constants), construction)

    @classmethod
    def _of(cls, form: Form, construction: str) -> PolynomialSystem:
        system = cls.__new__(cls)
        system._form, system._construction = (
            form,
            CONSTRUCTION.check(construction),
        )
        return system

    def residual(self, x: BlockEncoding, eps: float = 1e-3) -> BlockEncoding:
        """The vector F(x). Whatever has to be approximated adds an error of at most eps."""
        route = self._route(x, eps)
        return within(lambda fits: route.residual(x, fits), eps)

    def jacobian(self, x: BlockEncoding, eps: float = 1e-3) -> BlockEncoding:
        """The matrix J(x). On the paper's route, its Algorithm 2 makes it from `diagonal_gradients`."""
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
        """The next iterate, x - J(x)^-1 F(x), with no measurement: one step of the paper's Algorithm 1.

        `sigma_min` is a lower bound on the singular values of J(x), and `eps` the error relative to the next
        iterate's length. `max_step` bounds the step's length, which lets the paper's route amplify further.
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
        """The next Levenberg-Marquardt iterate, x - (J^T J + damping)^-1 J^T F, for J of any shape and rank.

        A positive `sigma_min`, if J has full rank, keeps a small damping cheap.
        """
        least = _positive("sigma_min", sigma_min) if sigma_min != 0 else 0.0
        step = Step(least, eps, DAMPING.check(damping), _positive("max_step", max_step))
        with using_phase_solver(phase_solver):
            return self._route(x, eps).step(x, step)

    def diagonal_residual(
        self, x: BlockEncoding, eps: float = 1e-3, *, approach: str | None = None
    ) -> BlockEncoding:
        """diag F(x) by the paper's "first" or "second" approach; by default, the cheaper."""
        route = self._paper(x, eps, approach)
        return within(lambda fits: route.diagonal_residual(x, fits, approach), eps)

    def diagonal_gradient(self, x: BlockEncoding, equation: int) -> BlockEncoding:
        """The gradient of one equation, counting from 0, on a diagonal (the paper's gradient lemma)."""
        if whole_number(equation, "equation", 0) >= self._form.shape[0]:
            raise InputError(
                f"equation counts from 0 and must be under {self._form.shape[0]}, not {equation}."
            )
        return self._paper(x).gradient(x, equation)

    def diagonal_gradients(self, x: BlockEncoding, *, approach: str | None = None) -> BlockEncoding:
        """Every gradient on one diagonal: J(x) row by row, each padded with zeros to a power of two."""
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
