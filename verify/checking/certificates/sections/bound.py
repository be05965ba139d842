"""When no choice of further outer points can give a design within the ceiling.

Let g and h be the spectra of the section and of the outer points, on the H vectors of the hyperplane. The design's own
coefficients are g + h and g - h. So with n columns, of which no hyperplane holds more than c,

    sum of g^4 + 6 g^2 h^2 + h^4  =  H (24 A4 + 3 n^2 - 2 n)        g(v) + |h(v)| <= 2 c - n for v != 0.

Split h into p, from the chosen points, and z, from the s candidates that are still to be chosen. Take any integers y(d)
and w(v), with transforms Y and W. The sum of Y z^2 is H times the sum of y(d) over the differences d of all ordered
pairs of those s points. The sum of w z is the sum of W over those points. So if y(d) >= 0 for each d != 0 that can be
such a difference, the left side above is at least

    H s y(0)  +  the sum of the negative W(x) over the candidates  +  the sum over v of the least possible
    g^4 + 6 g^2 h^2 + h^4 - Y z^2 - w z.

Each h(v) is a sum of one sign for each outer point, so the possible values are 2 apart.
"""

from ..optional_numba import lean_kernel
from .state import CANDIDATE, CHOSEN, Problem, count, needed, write_spectrum
from .walsh import transform

LARGEST = 1 << 24  # of a multiplier. With H <= 128 and |z| <= 128, no sum then passes 2^54.


@lean_kernel
def write_ranges(problem: Problem) -> bool:
    """Write `p`, `low`, `high` and `may_differ` for the state. Return whether every h(v) has a value left.

    Both ends of a range have the parity of h(v), which is that of the number of outer points.
    """
    p, low, high, spectrum, whole = problem.p, problem.low, problem.high, problem.scratch, problem.may_differ
    for v in range(problem.half):
        p[v], low[v], high[v], whole[v] = problem.status[v] == CHOSEN, 0, 0, 0
    transform(p, problem.spare)
    for side in range(2):
        write_spectrum(problem, side, spectrum)
        s, candidates = needed(problem, side), count(problem, side, CANDIDATE)
        for v in range(problem.half):
            positive = candidates + spectrum[v] >> 1  # the candidates that count +1 at v
            high[v] += 2 * min(s, positive) - s
            low[v] -= 2 * min(s, candidates - positive) - s
            whole[v] += spectrum[v]
    is_possible = True
    for v in range(problem.half):
        low[v], high[v] = max(p[v] + low[v], -problem.limit[v]), min(p[v] + high[v], problem.limit[v])
        is_possible &= low[v] <= high[v]
        whole[v] *= whole[v]
    transform(whole, problem.spare)  # now H times the number of pairs of candidates with each difference
    for d in range(problem.half):
        problem.may_differ[d] = (whole[d] > 0) & (d != 0) & (problem.is_column[d] == 0)
    return is_possible


@lean_kernel
def lower_bound(problem: Problem) -> int:
    """The bound above, for any multipliers in `y` and `w`. It is the left side itself if s = 0."""
    y, w, w_transform, least = problem.y, problem.w, problem.scratch, problem.least
    widest = 0
    for i in range(problem.half):
        y[i] = min(max(y[i], 0 if problem.may_differ[i] else -LARGEST), LARGEST)
        w[i] = w_transform[i] = min(max(w[i], -LARGEST), LARGEST)
        least[i] = 1 << 54
        widest = max(widest, problem.high[i] - problem.low[i])
    bound = problem.half * (needed(problem, 0) + needed(problem, 1)) * y[0]
    transform(y, problem.spare)
    transform(w_transform, problem.spare)
    for step in range(0, widest + 1, 2):
        for v in range(problem.half):
            h, g = min(problem.low[v] + step, problem.high[v]), problem.g[v]
            z = h - problem.p[v]
            least[v] = min(least[v], (6 * g * g + h * h) * h * h - (y[v] * z + w[v]) * z)
    for i in range(problem.half):
        g = problem.g[i]
        bound += g * g * g * g + least[i] + min(0, w_transform[i]) * (problem.status[i] == CANDIDATE)
    return bound
