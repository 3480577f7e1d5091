"""Block encodings, and the builders that make and combine them."""

from qnewton.encodings.amplify import amplify, amplify_amplitude
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.circulant import circulant
from qnewton.encodings.contract import contract
from qnewton.encodings.damped_inverse import damped_inverse
from qnewton.encodings.dense import dense
from qnewton.encodings.diagonal import diagonal
from qnewton.encodings.dilation import dilation
from qnewton.encodings.grids import chebyshev_grid, uniform_grid
from qnewton.encodings.lcu import lcu
from qnewton.encodings.power import power
from qnewton.encodings.product import product
from qnewton.encodings.projector import density_matrix, projector
from qnewton.encodings.pseudo_inverse import pseudo_inverse
from qnewton.encodings.qsvt import qsvt
from qnewton.encodings.sparse import sparse
from qnewton.encodings.state import identity, scale, state
from qnewton.encodings.tensor import tensor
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
    "identity",
    "lcu",
    "power",
    "product",
    "projector",
    "pseudo_inverse",
    "qsvt",
    "scale",
    "sparse",
    "state",
    "tensor",
    "uniform_grid",
    "verify",
]
