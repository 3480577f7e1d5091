"""The default route: F and J straight from the form, and Newton's step as J^-1 (J x - F).

The linear terms cancel in J x - F, and the next iterate needs no outer sum.
"""

from dataclasses import replace
from functools import cache

from qnewton.algorithms.coherent.builder import FormBuilder
from qnewton.algorithms.coherent.route import Route, Step, within
from qnewton.encodings import BlockEncoding, damped_inverse, pseudo_inverse

_FIT_SHARE = 0.25  # of a step's error, for the fits inside J, and again for those in the right-hand side
_PHASE_ERROR = 2e-9  # a bound on the error of checked phase factors, as a share of alpha


class DirectRoute(Route):
    def residual(self, x: BlockEncoding, eps: float) -> BlockEncoding:
        return FormBuilder(x, self.loaders, eps).value(self.form).labelled("F(x)")

    def jacobian(self, x: BlockEncoding, eps: float) -> BlockEncoding:
        return FormBuilder(x, self.loaders, eps).jacobian(self.form).labelled("Jacobian")

    def update(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        @cache  # so that J and the right-hand side share their routines
        def builder(eps: float) -> FormBuilder:
            return FormBuilder(x, self.loaders, eps)

        fits, norm = _FIT_SHARE * step.eps, step.radius + step.length
        jacobian = within(lambda eps: builder(eps).jacobian(self.form), fits, step.damped_sigma)
        jacobian = jacobian.labelled("Jacobian")
        if step.damping:
            values = within(lambda eps: builder(eps).value(self.form), fits, norm / step.gain)
            least = min(step.sigma_min, jacobian.norm_bound)
            inverse = damped_inverse(jacobian, step.damping, step.eps, sigma_min=least)
            return x - inverse.labelled("inverse") @ values.with_norm_bound(step.residual).labelled("F(x)")

        rhs = within(lambda eps: builder(eps).intercept(self.form), fits, norm * step.sigma_min)
        inverse = pseudo_inverse(jacobian, step.sigma_min, step.eps, invertible=True)
        result = inverse.labelled("inverse") @ rhs.labelled("J x - F(x)")
        # Each error is also relative to the result, which is often far shorter than |rhs| / sigma_min.
        from_fits = (jacobian.error * norm + rhs.error) / (step.sigma_min - jacobian.error)
        error = from_fits + step.eps * (norm + from_fits) + _PHASE_ERROR * result.alpha
        return replace(result, error=min(result.error, error))
