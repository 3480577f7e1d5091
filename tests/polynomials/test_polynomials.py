import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.polynomial.chebyshev import chebval
from support import random_array

from qnewton.errors import InputError, LimitError, VerificationError
from qnewton.polynomials import chebyshev, phases
from qnewton.polynomials.inverse import inverse_polynomial


def wx_polynomial(angles, x):
    signal = np.array([[x, 1j * np.sqrt(1 - x * x)], [1j * np.sqrt(1 - x * x), x]])
    total = np.diag(np.exp([1j * angles[0], -1j * angles[0]]))
    for angle in angles[1:]:
        total = total @ signal @ np.diag(np.exp([1j * angle, -1j * angle]))
    return total[0, 0].imag


@given(st.integers(0, 40), st.integers(0, 999))
def test_peak_is_a_tight_upper_bound(degree, seed):
    series = random_array(seed, degree + 1)
    true = np.abs(chebval(np.cos(np.linspace(0, np.pi, 50_001)), series)).max()
    assert true <= chebyshev.peak(series) <= 1.002 * true


@pytest.mark.parametrize("solver", ["nlft", "pyqsp"])
@pytest.mark.parametrize("degree", [0, 1, 2, 7, 24])
def test_phases_give_the_polynomial(solver, degree):
    series = chebyshev.parity_part(random_array(degree, degree + 1), degree % 2)
    found = phases.find_phases(series, solver)
    for x in np.linspace(-1, 1, 9):
        assert found.scale * wx_polynomial(found.angles, x) == pytest.approx(chebval(x, series), abs=1e-10)


@pytest.mark.parametrize("gap", [0.5, 0.02, 0.007])
def test_phases_agree_with_the_nlft_qsp_package(gap):
    from nlft_qsp import Polynomial, YQSPPhaseFactors

    series, _ = inverse_polynomial(gap, 1e-3)
    found = phases.find_phases(series)
    laurent = Polynomial(list(phases._laurent(series / found.scale)))
    assert found.angles == pytest.approx(YQSPPhaseFactors.solve(laurent, convention="nlft").phi, abs=1e-11)


@given(st.integers(1, 700), st.integers(0, 999), st.sampled_from([1.0, 0.02]))
def test_phases_of_any_polynomial(degree, seed, density):
    series = np.append(random_array(seed, degree, density=density), 1.0)
    series = chebyshev.parity_part(series, degree % 2)
    found = phases.find_phases(series)
    assert found.scale * wx_polynomial(found.angles, 0.37) == pytest.approx(chebval(0.37, series), abs=1e-9)


def test_wrong_phases_are_caught(monkeypatch):
    monkeypatch.setitem(phases._SOLVERS, "nlft", lambda series: phases._solve_nlft(series) + 1e-6)
    with pytest.raises(VerificationError, match="miss their polynomial"):
        phases.find_phases(np.array([0, 0.123, 0, 0.456]))


def test_unknown_solver():
    with pytest.raises(InputError, match="nlft, pyqsp"):
        phases.find_phases(np.array([0, 1.0]), "magic")


@pytest.mark.parametrize("gap", [1.0, 1 - 1e-9, 0.9, 0.1, 0.003])
@pytest.mark.parametrize("eps", [0.1, 1e-3, 1e-9])
def test_inverse_polynomial_meets_its_error(gap, eps):
    series, error = inverse_polynomial(gap, eps)
    x = np.linspace(gap, 1, 2001)
    assert error <= eps
    assert np.abs(x * chebval(x, series) - 1).max() <= error + 1e-11


def test_inverse_degree():
    assert len(inverse_polynomial(0.1, 1e-3)[0]) - 1 == 75
    with pytest.raises(LimitError, match="sigma_min"):
        inverse_polynomial(1e-9, 1e-3)
