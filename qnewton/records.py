"""Typed records that are stored as plain JSON data, such as an experiment's notes."""

from collections.abc import Mapping, Sequence
from dataclasses import MISSING, Field, dataclass, fields
from functools import cache
from types import NoneType, UnionType
from typing import Any, Self, Union, get_args, get_origin, get_type_hints

Plain = dict[str, Any]  # a record as JSON holds it


@dataclass(frozen=True)
class PlainRecord:
    """A frozen dataclass whose field names are the stored keys.

    Fields hold numbers, strings, None, arrays, other records, and lists, tuples and dicts of those.
    A field with a default may be missing from the stored data, which is how a record gains a field.
    """

    def to_plain(self) -> Plain:
        """The fields as JSON data, without those that still hold their default."""
        values = ((field, getattr(self, field.name)) for field in fields(self))
        return {field.name: plain(value) for field, value in values if not _is_default(field, value)}

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> Self:
        """The record in `data`. Keys that it has no field for are ignored."""
        record: type = cls
        types = _field_types(record)
        return cls(**{key: _typed(value, types[key]) for key, value in data.items() if key in types})


def plain(value: Any) -> Any:
    """The value as JSON data: records become dicts, and arrays and tuples become lists."""
    if isinstance(value, PlainRecord):
        return value.to_plain()
    if isinstance(value, Mapping):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    return value.tolist() if hasattr(value, "tolist") else value


def _is_default(field: Field[Any], value: Any) -> bool:
    return field.default is not MISSING and type(value) is type(field.default) and value == field.default


@cache
def _field_types(record: type) -> dict[str, Any]:
    hints = get_type_hints(record)
    return {field.name: hints[field.name] for field in fields(record) if field.init}


def _typed(value: Any, hint: Any) -> Any:
    """JSON data as the type that a field declares."""
    if not isinstance(value, list | dict):
        return value
    origin, arguments = get_origin(hint) or hint, get_args(hint)
    if origin in (Union, UnionType):
        containers = [each for each in arguments if each not in (NoneType, bool, int, float, str)]
        return _typed(value, containers[0]) if len(containers) == 1 else value
    if isinstance(value, dict):
        if isinstance(origin, type) and issubclass(origin, PlainRecord):
            return origin.from_plain(value)
        return {key: _typed(each, arguments[1]) for key, each in value.items()} if arguments else value
    if getattr(origin, "__name__", "") == "ndarray":
        import numpy as np  # not at the top, so that the command starts without it

        return np.array(value)
    if origin is tuple and arguments and arguments[-1] is not ...:
        return tuple(_typed(each, own) for each, own in zip(value, arguments, strict=True))
    if origin in (list, tuple, Sequence):
        entries = [_typed(each, arguments[0]) for each in value] if arguments else value
        return tuple(entries) if origin is tuple else entries
    return value
