"""Block encodings, and the builders that make and combine them."""

from qnewton.encodings.amplify import amplify, amplify_amplitude
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.circulant import circulant
from qnewton.encodings.contract import contract
from qnewton.encodings.damped_inverse import damped_inverse
from qnewton.encodings.dense import dense
from qnewton.encodings.diagonal import diagonal
from qnewton.encodings.dilation import dilation
from qnewton.encodings.function_state import function_state
from qnewton.encodings.grids import chebyshev_grid, uniform_grid
from qnewton.encodings.lcu import lcu
from qnewton.encodings.loading import from_entries
from qnewton.encodings.pauli import pauli
from qnewton.encodings.power import power
from qnewton.encodings.product import product
from qnewton.encodings.projector import density_matrix, projector
from qnewton.encodings.pseudo_inverse import pseudo_inverse
from qnewton.encodings.qsvt import qsvt
from qnewton.encodings.scale import identity, scale
from qnewton.encodings.solution import solution
from qnewton.encodings.sparse import sparse
from qnewton.encodings.state import sparse_state, state
from qnewton.encodings.tensor import tensor
from qnewton.encodings.toeplitz import toeplitz
from qnewton.encodings.verify import verify

__all__ = [
    "BlockEncoding",
    "amplify",
    "amplify_amplitude",
    "chebyshev_grid",
    "circulant",
    "contract",
    "damped_inverse",
    "dense",
    "density_matrix",
    "diagonal",
    "dilation",
    "from_entries",
    "function_state",
    "identity",
    "lcu",
    "pauli",
    "power",
    "product",
    "projector",
    "pseudo_inverse",
    "qsvt",
    "scale",
    "solution",
    "sparse",
    "sparse_state",
    "state",
    "tensor",
    "toeplitz",
    "uniform_grid",
    "verify",
]
