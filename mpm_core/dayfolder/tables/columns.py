"""Whole Arrow columns as NumPy integers, and back."""

import hashlib
from collections.abc import Hashable, Sequence
from datetime import date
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
    array = column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
    if pa.types.is_floating(array.type):
        values = array.to_numpy(zero_copy_only=False) + 0.0  # the bits of -0.0 are `MISSING`
        return np.where(np.isnan(values), MISSING, values.view(np.int64))
    if pa.types.is_dictionary(array.type):
        array = array.indices
    elif pa.types.is_date(array.type):
        array = array.cast(pa.int32())
    array = array.cast(pa.int64())
    return (array.fill_null(MISSING) if array.null_count else array).to_numpy()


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


def _encoded(column: pa.ChunkedArray) -> tuple[NDArray[np.int32], pa.Array]:
    """Each cell's place among the distinct values, or -1 for a blank; and those values."""
    array = _dictionary(column)
    return (array.indices.fill_null(-1) if array.null_count else array.indices).to_numpy(), array.dictionary


def _dictionary(column: pa.ChunkedArray) -> pa.DictionaryArray:
    return (column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()).dictionary_encode()


def distinct(column: pa.ChunkedArray) -> list[Any]:
    """The values that occur, sorted, without the blank."""
    return sorted(value for value in column.unique().to_pylist() if value is not None)


def rows_with(table: pa.Table, name: str, wanted: Sequence[Hashable]) -> pa.Table:
    if not len(table):
        return table
    column, chosen = _dictionary(table[name]), set(wanted)
    is_chosen = [value in chosen for value in column.dictionary.to_pylist()]
    if all(is_chosen) and not column.null_count:
        return table
    return table.filter(pa.array(is_chosen, pa.bool_()).take(column.indices))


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
            column = pa.chunked_array([column.cast(pa.string()).combine_chunks().dictionary_encode()])
            parts.append(column.chunk(0).dictionary.to_pylist())
        parts.append((name, hashlib.sha256(integers(column).astype("<i8").tobytes()).hexdigest()))
    return fingerprint(parts)
