"""Every even set with few planes, by gluing two halves from the complete list of classes of half the run size.

Cut a set along its most uneven hyperplane, with imbalance w. If g and h are the Walsh spectra of the two halves, the
set's other coefficients are g(v) + h(Lv) and g(v) - h(Lv), for v != 0 and some invertible linear map L. So

    |g(v)| + |h(Lv)| <= w,

and the number of planes depends on L only through the *cost* of L, the sum of g(v)^2 h(Lv)^2.

`cuts` says which halves can meet, `maps` finds every L that is cheap enough, `job` runs the shards, and
`double_count` checks the result.
"""
