"""Every design of resolution IV with few words of length 4, from its sections: designs of half the run size.

A hyperplane cuts a design of n columns in N runs into its *section* and the *outer* points. If g and h are their Walsh
spectra, the design's coefficients are g(v) + h(v) and g(v) - h(v), so

    N/2 (24 A4 + 3 n^2 - 2 n)  =  sum of  g^4 + 6 g^2 h^2 + h^4.

No two outer points differ by a column of the section. And if the fullest hyperplane holds c columns, then

    g(v) + |h(v)|  <=  2 c - n        for v != 0.

The section's most negative coefficient cuts the outer points into two *sides*, and nearly all its columns lie across.
So a few points of one side leave little of the other, and the search fixes how many points each side gets.

If the fullest section is not even, the search starts from it. If it is even, the whole design lies in three cosets of
one subspace, and each of the three is a section. Then the search starts from the smallest, which has far fewer classes.

`job` says which sections and sides can occur, `tree` chooses the outer points, `bound` and `symmetry` prune that tree,
and `multipliers` suggests what `bound` evaluates.
"""
