"""Poisson problems solved classically, with sparse matrices written out from tabulated stencils."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

STENCILS = {
    2: [-2, 1],
    4: [-5 / 2, 4 / 3, -1 / 12],
    6: [-49 / 18, 3 / 2, -3 / 20, 1 / 90],
    8: [-205 / 72, 8 / 5, -1 / 5, 8 / 315, -1 / 560],
}
UNIT, LINE, PLANE = {"x": [0, 1]}, {"x": [-0.5, 1.5]}, {"x": [-0.5, 1.5], "y": [0, 3]}
_NUMPY = vars(np).copy()


def poisson(source, grid_qubits, domain=UNIT, **keys):
    defaults = {"order": 2, "boundary": "dirichlet"}
    return (
        {"kind": "poisson", "source": source, "domain": domain, "grid_qubits": grid_qubits} | defaults | keys
    )


def evaluate(text, values):
    """A test's own expression, by Python and NumPy."""
    return eval(str(text).replace("^", "**"), _NUMPY | values) + 0 * values["x"]


def written_out(problem):
    size, order, lines = 2 ** problem["grid_qubits"], problem["order"], []
    for low, high in problem["domain"].values():
        entries = []
        for i in range(size):
            for offset in range(-order // 2, order // 2 + 1):
                j, sign = i + offset, 1
                while problem["boundary"] == "dirichlet" and not 0 <= j < size:
                    j, sign = -1 - j if j < 0 else 2 * size - 1 - j, -sign
                entries.append(
                    (sign * STENCILS[order][abs(offset)] * (size / (high - low)) ** 2, i, j % size)
                )
        values, *places = zip(*entries)
        lines.append(sparse.csc_array((values, places), shape=(size, size)))
    return lines[0] if len(lines) == 1 else sparse.kronsum(*lines, format="csc")


def coordinates(problem):
    size, half = 2 ** problem["grid_qubits"], 0.5 * (problem["boundary"] == "dirichlet")
    axes = (low + (high - low) * (np.arange(size) + half) / size for low, high in problem["domain"].values())
    return {name: each.ravel() for name, each in zip(problem["domain"], np.meshgrid(*axes))}


def newton_step(problem, u, slope):
    """The next iterate. `slope` is the source's derivative in u, as text."""
    point, matrix = coordinates(problem) | {"u": u}, written_out(problem)
    jacobian = matrix - sparse.diags_array(evaluate(slope, point))
    return u + spsolve(sparse.csc_array(jacobian), evaluate(problem["source"], point) - matrix @ u)


def classical(problem, slope=None):
    point = coordinates(problem)
    if slope is not None:
        u = evaluate(problem.get("guess", 0), point)
        for _ in range(25):
            u = newton_step(problem, u, slope)
        return u
    rhs, matrix = evaluate(problem["source"], point), written_out(problem)
    if problem["boundary"] == "dirichlet":
        return spsolve(matrix, rhs)
    u = np.append(0, spsolve(matrix[1:, 1:], (rhs - rhs.mean())[1:]))
    return u - u.mean()


def at_listed_points(problem, result, values):
    """Those of the grid's values whose points the result lists."""
    size, index = 2 ** problem["grid_qubits"], 0
    for name, (low, high) in reversed(problem["domain"].items()):
        places = (np.array([point[name] for point in result.points]) - low) / (high - low) * size
        places -= 0.5 * (problem["boundary"] == "dirichlet")
        assert np.allclose(places, places.round(), rtol=0, atol=1e-6)
        index = index * size + places.round().astype(int)
    return values[index]


def assert_within_its_bound(problem, result, slope=None, accuracy=1e-3):
    true = classical(problem, slope)
    error, height = np.abs(result.solution - at_listed_points(problem, result, true)), np.abs(true).max()
    assert result.answered, result.message
    assert np.all(error <= np.array(result.error_estimate) + 1e-11 * height)
    assert max(result.error_estimate) <= 1.01 * accuracy * height
    return true
