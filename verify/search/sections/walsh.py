"""The Walsh transform of a record's field, in place, as LLVM vector code for whatever processor LLVM finds."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from verify.search.common.bits import shuffle


@intrinsic  # type: ignore[untyped-decorator]
def walsh(_: Any, field: Any) -> Any:
    """The field's length is a power of two, and part of its type. Integers wrap round."""
    is_float = isinstance(field.dtype, types.Float)

    def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        add, subtract = (builder.fadd, builder.fsub) if is_float else (builder.add, builder.sub)
        kind = ir.VectorType(context.get_value_type(field.dtype), field.nitems)
        place = builder.bitcast(context.make_array(field)(context, builder, arguments[0]).data, kind.as_pointer())
        values, lanes = builder.load(place, align=1), range(field.nitems)
        for bit in (1 << i for i in range(field.nitems.bit_length() - 1)):
            partners = shuffle(builder, values, values, [lane ^ bit for lane in lanes])
            sum_or_difference = [lane + field.nitems if lane & bit else lane for lane in lanes]
            values = shuffle(builder, add(values, partners), subtract(partners, values), sum_or_difference)
        builder.store(values, place, align=1)
        return context.get_dummy_value()

    return types.void(field), generate
