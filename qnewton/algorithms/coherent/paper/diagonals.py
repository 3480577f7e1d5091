"""diag F and the diagonal gradients, by either of the paper's approaches.

The first builds each equation alone and joins them with projectors. The second builds all at once.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from qnewton.algorithms.coherent.paper.equations import Equations
from qnewton.algorithms.coherent.paper.sums import by_overlap, by_square_root, filled
from qnewton.algorithms.coherent.route import Loaders
from qnewton.encodings import BlockEncoding, dense, identity, lcu, product, projector, tensor
from qnewton.encodings.arrays import bits
from qnewton.encodings.scale import zero

APPROACHES = ("first", "second")


@dataclass(frozen=True)
class Diagonals:
    x: BlockEncoding
    loaders: Loaders
    approach: str

    def values(self, equations: Equations, eps: float) -> BlockEncoding:
        """diag F. `eps` is the accuracy of the second approach's square roots."""
        if self._one_by_one(equations):
            return _direct_sum([self.values(equations.row(j), eps) for j in range(equations.shape[0])])
        products = []
        for weights, brackets in equations.products:
            raised = [[self._sums({1: matrix}, offsets, [], eps)] * p for matrix, offsets, p in brackets]
            products.append(product(self._known(weights), *(each for copies in raised for each in copies)))
        return self._sums(equations.powers, equations.constants, products, eps)

    def gradients(self, equations: Equations) -> BlockEncoding:
        """The direct sum of each diag grad f_j, padded to a power of two."""
        count, breadth = equations.shape[0], 1 << bits(equations.shape[1])
        if self._one_by_one(equations):
            return _direct_sum([self.gradients(equations.row(j)) for j in range(count)])

        def entries(matrix: np.ndarray) -> BlockEncoding:
            return self._known(np.pad(matrix, [(0, 0), (0, breadth - matrix.shape[1])]).ravel())

        each_x = tensor(identity(count), filled(self._diagonal_x))
        terms = [product(entries(p * matrix), *[each_x] * (p - 1)) for p, matrix in equations.powers.items()]
        for weights, brackets in equations.products:
            raised = [[self._linear(matrix, offsets)] * p for matrix, offsets, p in brackets]
            for place, (matrix, _, power) in enumerate(brackets):  # the product rule
                rest = [each for other, copies in enumerate(raised) for each in copies[other == place :]]
                slopes = entries(power * weights[:, np.newaxis] * matrix)
                terms.append(slopes @ tensor(product(*rest), identity(breadth)))
        return lcu([zero((count * breadth,) * 2), *terms])

    @cached_property
    def _diagonal_x(self) -> BlockEncoding:
        return self.loaders.diagonal(self.x)

    def _one_by_one(self, equations: Equations) -> bool:
        return self.approach == "first" and equations.shape[0] > 1

    def _sums(
        self, powers: dict[int, np.ndarray], constants: np.ndarray, others: list[BlockEncoding], eps: float
    ) -> BlockEncoding:
        """The diagonal of constants + the sum of powers[p] @ x^p, plus the other diagonals."""
        terms, largest = [], np.abs(constants) + sum(other.norm_bound for other in others)
        for degree, matrix in powers.items():
            y = product(*[self._diagonal_x] * degree)
            if not y.alpha or not matrix.any():
                continue
            if self.approach == "first":
                term, shifts = by_overlap(matrix, y, self.loaders)
            else:
                term, shifts = by_square_root(matrix, y, self.loaders, eps)
            terms.append(term)
            constants, largest = constants - shifts, largest + np.abs(matrix).sum(axis=1) * y.norm_bound
        return lcu([self._known(constants), *terms, *others]).with_norm_bound(float(largest.max()))

    def _linear(self, matrix: np.ndarray, offsets: np.ndarray) -> BlockEncoding:
        """A bracket inside a gradient. The paper leaves that open, so it is the diagonal lemma's."""
        return self.loaders.diagonal(dense(matrix) @ self.x + self.loaders.load(offsets))

    def _known(self, entries: np.ndarray) -> BlockEncoding:
        return self.loaders.diagonal(self.loaders.load(entries))


def _direct_sum(blocks: list[BlockEncoding]) -> BlockEncoding:
    whole = lcu([tensor(projector(j, len(blocks)), block) for j, block in enumerate(blocks)])
    return whole.with_norm_bound(max(block.norm_bound for block in blocks))
