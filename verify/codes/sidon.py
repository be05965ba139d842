"""Even designs of resolution VI (Sidon sets) with more factors than Theorem 3's codes, from finite fields."""

from verify.codes.bch import binary_field, confirm_distance, fullest_hyperplane, theorem_3_code
from verify.design import Design
from verify.design.affine import even_design


def power_graph(degree: int, exponent: int) -> Design:
    """The points (x, x^exponent) for x in GF(2^degree), where 0 goes to 0."""
    field = binary_field(degree)
    return even_design([0, *(int(x) << degree | int(x**exponent) for x in field.units)], 2 * degree + 1)


def algebraic_sidon_set(k: int) -> tuple[Design, str]:
    """The largest of our constructions for 2^k runs, and its name. Its distance is measured."""
    options = [(theorem_3_code(k).design, "the BCH code of Theorem 3")]
    r = k // 2
    if k % 4 == 1:
        field = binary_field(2 * r)
        root = field.primitive_element ** (2**r - 1)
        circle = [int(root**i) for i in range(2**r + 1)]
        options.append((even_design([*circle, 0], k), "the extended Zetterberg code"))
    if k % 4 == 2:
        options.append((fullest_hyperplane(power_graph(r, -1)), "a hyperplane section of the extended Melas code"))
    design, name = max(options, key=lambda option: option[0].factors)
    confirm_distance(design)
    return design, name
