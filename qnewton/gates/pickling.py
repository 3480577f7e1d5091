"""Pickling for immutable objects that hold closures, which the standard pickler refuses."""

import copyreg
import io
import pickle
from collections.abc import Sequence
from typing import Any, Self


class Picklable:
    """A base class whose instances work with `pickle`, and so with process pools and caches.

    An instance travels as one cloudpickle payload, in which the objects that it shares stay shared. Like
    any pickle of code, the payload is for the same versions of Python and of qnewton.
    """

    _caches: tuple[str, ...] = ()  # attributes that are worked out again on demand, and so are left out

    def _dependencies(self) -> Sequence[object]:
        """What this object is made of, innermost first. Pickling in that order needs no deep recursion."""
        return ()

    def __reduce__(self) -> tuple[Any, ...]:
        import cloudpickle

        class Pickler(cloudpickle.Pickler):
            def reducer_override(self, obj: Any) -> Any:
                if not isinstance(obj, Picklable):
                    return super().reducer_override(obj)
                state = {name: value for name, value in vars(obj).items() if name not in obj._caches}
                return copyreg.__newobj__, (type(obj),), state  # type: ignore[attr-defined]

        payload = io.BytesIO()
        Pickler(payload).dump([*self._dependencies(), self])
        return _restore, (payload.getvalue(),)

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self


def _restore(payload: bytes) -> object:
    return pickle.loads(payload)[-1]
