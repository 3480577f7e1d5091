"""The paper's Algorithm 2 for the Jacobian, and the amplified update of its Algorithm 1."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from qnewton.algorithms.coherent.paper.diagonals import APPROACHES, Diagonals
from qnewton.algorithms.coherent.paper.equations import Equations
from qnewton.algorithms.coherent.route import FINEST_EPS, Route, Step, within
from qnewton.encodings import BlockEncoding, amplify, identity, pseudo_inverse
from qnewton.encodings.arrays import bits
from qnewton.encodings.selection import OVERHEAD
from qnewton.gates.permutation import gather
from qnewton.gates.preparation import uniform
from qnewton.gates.routine import Routine, call


class PaperRoute(Route):
    """Where `approach` is None, the one with the least CX times alpha is taken."""

    @cached_property
    def equations(self) -> Equations:
        return Equations.of(self.form)

    def diagonal_residual(self, x: BlockEncoding, eps: float, approach: str | None = None) -> BlockEncoding:
        return self._cheaper(lambda diagonals: diagonals.values(self.equations, eps), x, approach)

    def gradients(self, x: BlockEncoding, approach: str | None = None) -> BlockEncoding:
        return self._cheaper(lambda diagonals: diagonals.gradients(self.equations), x, approach)

    def gradient(self, x: BlockEncoding, index: int) -> BlockEncoding:
        """diag grad f_index."""
        whole = Diagonals(x, self.loaders, "first").gradients(self.equations.row(index))
        size = self.form.shape[1]
        return replace(whole, shape=(size, size), meaning=lambda: whole.matrix[:size, :size], parts=(whole,))

    def residual(self, x: BlockEncoding, eps: float) -> BlockEncoding:
        return self.diagonal_residual(x, eps) @ self.loaders.load(np.ones(self.form.shape[0]))

    def jacobian(self, x: BlockEncoding, eps: float) -> BlockEncoding:
        """Algorithm 2: Hadamard gates spread the row index and collect the column index, which then swap."""
        gradients, (rows, columns) = self.gradients(x), self.form.shape
        column, row = range(bits(columns)), range(bits(columns), bits(columns) + bits(rows))
        ops = [
            call(uniform(len(row)), row),
            call(gradients.routine),
            call(uniform(len(column))),
            *gather(row),
        ]
        factor = math.sqrt(1 << row.stop)
        return BlockEncoding(
            Routine("jacobian", gradients.routine.width, ops),
            (rows, columns),
            factor * gradients.alpha,
            factor * gradients.error,
            lambda: np.diag(gradients.matrix).reshape(rows, -1)[:, :columns],
            (gradients,),
            self.form.bounds(x.norm_bound).slope,
        )

    def update(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        eps = max(step.eps / 3, FINEST_EPS)  # for each of three polynomials
        norm = step.radius + step.length
        jacobian = self.jacobian(x, eps)
        values = within(lambda fits: self.residual(x, fits), eps, norm / step.gain)
        matrix, least = jacobian.labelled("Jacobian"), step.sigma_min
        rhs = values.with_norm_bound(step.residual).labelled("F(x)")
        if step.damping:
            rows, columns = self.form.shape
            rhs = matrix.adjoint() @ rhs
            matrix = matrix.adjoint() @ matrix + step.damping * identity(columns)
            least = step.damped_sigma**2 if rows >= columns else step.damping
        delta = pseudo_inverse(matrix, least, eps, invertible=True).labelled("inverse") @ rhs

        def amplified(vector: BlockEncoding) -> BlockEncoding:
            # The paper's unit of length is the one in which every iterate lies within 1/2.
            unit = 2 * (norm + vector.error)
            return amplify(vector, max(vector.alpha / (unit or math.inf), 1), eps)

        return amplified((x - amplified(delta.with_norm_bound(step.length))).with_norm_bound(norm))

    def _cheaper(
        self, build: Callable[[Diagonals], BlockEncoding], x: BlockEncoding, approach: str | None
    ) -> BlockEncoding:
        built = [build(Diagonals(x, self.loaders, each)) for each in APPROACHES if approach in (each, None)]
        return min(built, key=lambda each: (each.routine.cx + OVERHEAD) * each.alpha)
