"""The result of a run."""

from collections.abc import Iterator, Mapping
from typing import Any


class Result(Mapping[str, Any]):
    """A read-only mapping of the result keys, which also read as attributes: `result.solution`.

    `dict(result)` is plain data, and is what `--json` prints.
    """

    def __init__(self, keys: Mapping[str, Any]) -> None:
        self._keys = dict(keys)

    def __getitem__(self, key: str) -> Any:
        return self._keys[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)

    def __getattr__(self, key: str) -> Any:
        keys = vars(self).get("_keys", {})  # absent while unpickling
        if key not in keys:
            raise AttributeError(f"the result has no {key!r}. It has {', '.join(keys)}.")
        return keys[key]

    def __repr__(self) -> str:
        return f"<Result of {self['kind']} on {self['backend']}: {self['message']}>"
