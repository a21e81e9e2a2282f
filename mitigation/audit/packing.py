"""Typed records as compressed JSON, and back."""

import json
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, is_dataclass
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from mpm_core.assessment.gaps import Gap, GapPlace
from mpm_core.assessment.result import plain

T = TypeVar("T")
_fields_of = cache(get_type_hints)


def pack(record: object) -> bytes:
    return zlib.compress(json.dumps(plain(record), separators=(",", ":")).encode())


def unpack(kind: type[T], packed: bytes | memoryview) -> T:
    record: T = _restored(kind, json.loads(zlib.decompress(packed)))
    return record


def _restored(kind: Any, data: Any) -> Any:
    """Undoes `plain`, by the annotations."""
    origin = get_origin(kind)
    if data is None:
        return None
    if origin in (Union, UnionType):  # a list is the alternative that is a tuple, and anything else the one that is not
        options = (option for option in get_args(kind) if option is not NoneType)
        return _restored(next(one for one in options if (get_origin(one) is tuple) == isinstance(data, list)), data)
    if origin in (tuple, frozenset):
        return origin(_restored(get_args(kind)[0], item) for item in data)
    if isinstance(kind, type) and is_dataclass(kind):
        return kind(**{name: _restored(field, data[name]) for name, field in _fields_of(kind).items()})
    if isinstance(data, list):  # a named tuple
        return kind(*map(_restored, _fields_of(kind).values(), data))
    return Decimal(data) if kind is Decimal else data


@dataclass(frozen=True)
class _GapFields:
    sentence: str
    subjects: frozenset[str]
    is_market_wide: bool
    what: str
    places: tuple[GapPlace, ...]


def pack_gaps(gaps: Iterable[Gap]) -> bytes:
    return pack([_GapFields(str(gap), gap.subjects, gap.is_market_wide, gap.what, gap.places) for gap in gaps])


def unpack_gaps(packed: bytes | memoryview) -> list[Gap]:
    return [Gap(**vars(fields)) for fields in unpack(tuple[_GapFields, ...], packed)]
