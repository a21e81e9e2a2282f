"""Whole Arrow columns as NumPy integers, and back."""

import hashlib
from collections.abc import Hashable, Iterable, Sequence
from datetime import date
from itertools import compress
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from mpm_core.hashing import fingerprint

Integers = NDArray[np.int64]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

MISSING = int(np.iinfo(np.int64).min)  # below every threshold, and never mistaken for zero
BLANK, UNLISTED = -1, -2


def integers(column: pa.ChunkedArray) -> Integers:
    """Numbers as they are, labels as their codes, dates as day numbers, and blanks as `MISSING`.

    Floats give their bits, so that they too can be compared and spread; `reals` turns them back.
    """
    if not len(column):
        return np.zeros(0, np.int64)
    array = _whole(column)
    if pa.types.is_floating(array.type):
        values = array.to_numpy(zero_copy_only=False) + 0.0  # the bits of -0.0 are `MISSING`
        return np.where(np.isnan(values), MISSING, values.view(np.int64))
    if pa.types.is_dictionary(array.type):
        array = array.indices
    elif pa.types.is_date(array.type):
        array = array.view(pa.int32())
    if not array.null_count and pa.types.is_integer(array.type):
        return array.to_numpy().astype(np.int64, copy=False)
    return array.cast(pa.int64()).fill_null(MISSING).to_numpy()


def rows_of(table: pa.Table) -> list[dict[str, Any]]:
    """Gives what `table.to_pylist()` does, which is many times slower with labels."""
    if not len(table):
        return []
    names = table.column_names
    return [dict(zip(names, row, strict=False)) for row in zip(*map(values_of, table.columns), strict=True)]


def values_of(column: pa.ChunkedArray) -> list[Any]:
    """Does the same for one column."""
    if not len(column) or not pa.types.is_dictionary(column.type):
        return column.to_pylist()
    codes, labels = _encoded(column)
    by_code = [*labels.to_pylist(), None]
    return [by_code[code] for code in codes.tolist()]


def is_given(column: pa.ChunkedArray) -> Mask:
    return column.is_valid().to_numpy()


def reals(bits: Integers, blank: float | Floats) -> Floats:
    return np.where(bits == MISSING, blank, bits.view(np.float64))


def sums(groups: Integers, values: NDArray[Any], count: int = 0) -> Floats:
    """The total of each group, for the simulator. Money is never added up in floats."""
    return np.bincount(groups, values, count).astype(float)


def day_number(day: date) -> int:
    """A date as `integers` gives it."""
    return (day - date(1970, 1, 1)).days


def positions(column: pa.ChunkedArray, axis: Sequence[Hashable]) -> Integers:
    """Where each cell's value stands in `axis`, or `BLANK`, or `UNLISTED`."""
    if not len(column):
        return np.zeros(0, np.int64)
    codes, values = _encoded(column)
    position = {value: at for at, value in enumerate(axis)}
    by_code = np.array([*(position.get(value, UNLISTED) for value in values.to_pylist()), BLANK])
    return by_code[codes]


def is_among(column: pa.ChunkedArray, wanted: Iterable[Hashable]) -> Mask:
    """A blank is not."""
    if not len(column):
        return np.zeros(0, bool)
    (codes, values), chosen = _encoded(column), set(wanted)
    return np.array([*map(chosen.__contains__, values.to_pylist()), False])[codes]


def _encoded(column: pa.ChunkedArray) -> tuple[NDArray[np.int32], pa.Array]:
    """Each cell's place among the distinct values, or -1 for a blank; and those values."""
    array = _whole(column).dictionary_encode()
    return (array.indices.fill_null(BLANK) if array.null_count else array.indices).to_numpy(), array.dictionary


def _whole(column: pa.ChunkedArray) -> pa.Array:
    return column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()


def distinct(column: pa.ChunkedArray) -> list[Any]:
    """The values that occur, sorted, without the blank."""
    if not len(column):
        return []
    codes, values = _encoded(column)
    occurs = np.zeros(len(values) + 1, bool)  # the last place is the blank's
    occurs[codes] = True
    return sorted(value for value in compress(values.to_pylist(), occurs.tolist()) if value is not None)


def rows_with(table: pa.Table, name: str, wanted: Sequence[Hashable]) -> pa.Table:
    return rows_where(table, is_among(table[name], wanted)) if len(table) else table


def rows_where(table: pa.Table, mask: Mask) -> pa.Table:
    return table if mask.all() else table.take(np.flatnonzero(mask))


def group_numbers(table: pa.Table, names: Sequence[str]) -> NDArray[np.signedinteger[Any]]:
    """One number for each row, equal just where the named columns are."""
    groups: NDArray[Any] = np.zeros(len(table), np.int32)  # quicker to sort, for as long as the numbers fit
    count = 1
    for name in names if len(table) else ():
        codes, values = _encoded(table[name])
        width = len(values) + 1
        if count * width >= 2**62:
            distinct, groups = np.unique(groups, return_inverse=True)
            count = len(distinct)
        if count * width >= 2**31:
            groups = groups.astype(np.int64, copy=False)
        groups *= width
        groups += codes
        groups += 1
        count *= width
    return groups


def grouped(table: pa.Table, names: Sequence[str]) -> tuple[Integers, Integers]:
    """The first row of each group, and each row's group. It hashes, so its cost is in step with the rows."""
    codes, values = _encoded(pa.chunked_array([group_numbers(table, names)]))
    firsts = np.full(len(values), len(table))
    np.minimum.at(firsts, codes, np.arange(len(table)))
    return firsts, codes.astype(np.int64)


def table_fingerprint(table: pa.Table) -> str:
    """The SHA-256 of a table's values. Its Parquet bytes would change with the library."""
    parts: list[Any] = []
    for name in table.column_names:
        column = table[name]
        if pa.types.is_dictionary(column.type):
            column = pa.chunked_array([_whole(column).dictionary_decode().dictionary_encode()])
            parts.append(column.chunk(0).dictionary.to_pylist())
        parts.append((name, hashlib.sha256(integers(column).astype("<i8", copy=False).data).hexdigest()))
    return fingerprint(parts)
