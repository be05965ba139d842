"""A row of 64 bytes as one value inside a kernel.

The operations are LLVM vector code, which LLVM compiles for whatever processor it finds.
A table is a C-contiguous array of bytes with 64 columns. Nothing here checks an index.
"""

from collections.abc import Callable
from typing import Any, cast

import numpy as np
from llvmlite import ir
from numba import njit, types
from numba.core import cgutils
from numba.core.registry import cpu_target
from numba.extending import intrinsic, models, register_model
from numpy.typing import NDArray

from verify.search.common.bits import shuffle
from verify.search.common.compiled import P, R

Row = Any  # it has no form outside a kernel
Table = NDArray[np.uint8]

LANES = 64
FULL = 255  # where sums saturate
PIECE = 16  # the widest shuffle of bytes that all common processors have

_BYTE, _INDEX, _WORD = ir.IntType(8), ir.IntType(32), ir.IntType(64)
_VECTOR, _PIECE_VECTOR = ir.VectorType(_BYTE, LANES), ir.VectorType(_BYTE, PIECE)


class _RowType(types.Type):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__("Row")


register_model(_RowType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))
_ROW, _TABLE = _RowType(), types.uint8[:, ::1]


def inlined(function: Callable[P, R]) -> Callable[P, R]:
    """Like `inner`, but always merged into its caller, so that rows stay in registers."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False, "forceinline": True}
    return cast(Callable[P, R], njit(error_model="numpy", **options)(function))


def _operation(signature: Any) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Turn a function of an LLVM builder and LLVM values into one that kernels call. A table arrives as its address."""

    def define(emit: Callable[..., Any]) -> Callable[..., Any]:
        def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
            values = (
                context.make_array(kind)(context, builder, value).data if kind == _TABLE else value
                for kind, value in zip(signature.args, arguments, strict=True)
            )
            result = emit(builder, *values)
            return context.get_dummy_value() if result is None else result

        typed = (signature, generate)
        typers = {1: lambda _, a: typed, 2: lambda _, a, b: typed, 3: lambda _, a, b, c: typed}  # numba counts them
        return cast(Callable[..., Any], intrinsic(typers[len(signature.args)]))

    return define


def _call(builder: Any, name: str, result: Any, *arguments: Any) -> Any:
    kind = ir.FunctionType(result, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}"), arguments)


def _pointer(builder: Any, table: Any, index: Any, offset: Any, kind: Any) -> Any:
    first_row = builder.bitcast(builder.gep(table, [offset]), _VECTOR.as_pointer())
    return builder.bitcast(builder.gep(first_row, [index]), kind.as_pointer())


def _repeat(builder: Any, value: Any, kind: Any) -> Any:
    first = builder.insert_element(kind(ir.Undefined), builder.trunc(value, _BYTE), _INDEX(0))
    return shuffle(builder, first, first, [0] * kind.count)


def _look_up(builder: Any, piece: Any, order: Any) -> Any:
    """Lane i is piece[order[i]]. LLVM takes the portable form apart byte by byte, so x86 is told its instruction."""
    *_, features = cpu_target.target_context.codegen().magic_tuple()
    if "+ssse3" in features.split(","):
        return _call(builder, "x86.ssse3.pshuf.b.128", _PIECE_VECTOR, piece, order)
    result = _PIECE_VECTOR(ir.Undefined)
    for lane in map(_INDEX, range(PIECE)):
        byte = builder.extract_element(piece, builder.extract_element(order, lane))
        result = builder.insert_element(result, byte, lane)
    return result


@_operation(_ROW(_TABLE, types.int64))
def load(builder: Any, table: Any, index: Any) -> Any:
    return builder.load(_pointer(builder, table, index, _WORD(0), _VECTOR), align=1)


@_operation(_ROW(_TABLE, types.int64, types.int64))
def load_shifted(builder: Any, table: Any, index: Any, shift: Any) -> Any:
    """Lane y is table[index, y ^ shift]. The high bits of the shift choose a piece, and the low bits shuffle it."""
    low_bits = _repeat(builder, builder.and_(shift, _WORD(PIECE - 1)), _PIECE_VECTOR)
    order = builder.xor(low_bits, _PIECE_VECTOR(list(range(PIECE))))
    pieces = []
    for start in range(0, LANES, PIECE):
        offset = builder.xor(builder.and_(shift, _WORD(LANES - PIECE)), _WORD(start))
        piece = builder.load(_pointer(builder, table, index, offset, _PIECE_VECTOR), align=1)
        pieces.append(_look_up(builder, piece, order))
    low, high = (shuffle(builder, pieces[i], pieces[i + 1], list(range(2 * PIECE))) for i in (0, 2))
    return shuffle(builder, low, high, list(range(LANES)))


@_operation(types.void(_TABLE, types.int64, _ROW))
def store(builder: Any, table: Any, index: Any, row: Any) -> None:
    builder.store(row, _pointer(builder, table, index, _WORD(0), _VECTOR), align=1)


@_operation(_ROW(types.int64))
def filled(builder: Any, value: Any) -> Any:
    return _repeat(builder, value, _VECTOR)


@_operation(_ROW(_ROW, _ROW))
def plus(builder: Any, left: Any, right: Any) -> Any:
    """The sum, or FULL if that is less."""
    return _call(builder, "uadd.sat.v64i8", _VECTOR, left, right)


@_operation(_ROW(_ROW, _ROW))
def minus(builder: Any, left: Any, right: Any) -> Any:
    """The difference, or 0 if that is more."""
    return _call(builder, "usub.sat.v64i8", _VECTOR, left, right)


@_operation(_ROW(_ROW, _ROW))
def lesser(builder: Any, left: Any, right: Any) -> Any:
    return _call(builder, "umin.v64i8", _VECTOR, left, right)


@_operation(types.int64(_ROW))
def least(builder: Any, row: Any) -> Any:
    return builder.zext(_call(builder, "vector.reduce.umin.v64i8", _BYTE, row), _WORD)


@_operation(types.int64(_ROW))
def total(builder: Any, row: Any) -> Any:
    widened = builder.zext(row, ir.VectorType(_INDEX, LANES))
    return builder.zext(_call(builder, "vector.reduce.add.v64i32", _INDEX, widened), _WORD)


@_operation(_ROW(_ROW, _ROW))
def ones_where_at_most(builder: Any, left: Any, right: Any) -> Any:
    return builder.zext(builder.icmp_unsigned("<=", left, right), _VECTOR)


@_operation(types.int64(_ROW, _ROW))
def lanes_at_most(builder: Any, left: Any, right: Any) -> Any:
    """A mask with bit y set where left[y] <= right[y]."""
    flags = builder.icmp_unsigned("<=", left, right)
    if builder.module.data_layout.startswith("E"):  # a big-endian processor puts lane 0 in the top bit
        flags = shuffle(builder, flags, flags, list(reversed(range(LANES))))
    return builder.bitcast(flags, _WORD)
