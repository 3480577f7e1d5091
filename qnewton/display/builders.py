"""What each builder does, for those who know only their own problem."""

_PURPOSES = {
    "loads a vector, as state does": (
        "prepare",
        "prepare_schmidt",
        "prepare_sparse",
        "prepare_shallow",
        "uniform",
    ),
    "loads a matrix": ("dense", "sparse", "circulant", "toeplitz", "pauli", "dilation"),
    "puts a vector on a diagonal": ("diagonal", "rattew_diagonal"),
    "the grid's points, or a polynomial of them": ("chebyshev_grid", "uniform_grid"),
    "a polynomial of its part, such as an inverse": ("qsvt",),
    "a polynomial in several unknowns": ("sum_of_products",),
    "adds its parts, with weights": ("lcu",),
    "multiplies its parts": ("product",),
    "multiplies its part by a number": ("scale",),
    "a Kronecker product of its parts": ("tensor",),
    "solves a linear system by kernel reflection": ("solution",),
    "goes between a grid and its lowest Fourier modes": ("mode_transform",),
    "multiplies each mode by a number": ("weights",),
    "the source's derivative, acting on the modes": ("coupling",),
    "the density matrix of its part": ("density_matrix",),
    "the overlap of two vectors, by a Hadamard test": ("overlap",),
    "turns the gradients into J, by the paper's Algorithm 2": ("jacobian",),
    "holds a grid's edges at zero": ("odd_reflection",),
    "makes signs measurable": ("readout",),
    "separates real and imaginary parts": ("both_parts",),
}


def purpose(builder: str) -> str:
    return next((text for text, builders in _PURPOSES.items() if builder in builders), "")
