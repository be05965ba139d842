"""Users' designs, read and written."""

from verify.formats.export import frf2_call, generator_equations, pydoe_generators
from verify.formats.factors import Factor, read_factors
from verify.formats.generators import read_generators
from verify.formats.named import NamedDesign, default_names
from verify.formats.options import TableOptions
from verify.formats.reading import read_array, read_file
from verify.formats.writing import check_run_table_size, write_run_table
from verify.formats.yates import read_columns

__all__ = [
    "Factor",
    "NamedDesign",
    "TableOptions",
    "check_run_table_size",
    "default_names",
    "frf2_call",
    "generator_equations",
    "pydoe_generators",
    "read_array",
    "read_columns",
    "read_factors",
    "read_file",
    "read_generators",
    "write_run_table",
]
