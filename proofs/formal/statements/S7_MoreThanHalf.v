(* Beyond the paper's range: the best designs with more than N/2 factors. Section 5 credits their structure to Chen and
   Hedayat (1996). Here k = 1 + h, so that a design S in the hyperplane has 2^h = N/2 runs. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Fewest.
Local Open Scope ring_scope.

(** [more-than-half] With k = 1 + h: a design with the fewest words of length 3 consists of a maximal even design, and
    of a design S in the hyperplane that it leaves. *)
Definition more_than_half_structure : Prop := forall h (D : design (1 + h)),
  0 \notin D -> H (1 + h) < factors D -> fewest_words 3 D ->
  exists S : design h, 0 \notin S /\ isomorphic D (with_maximal_even S).

(** [more-than-half] Such a design has A_3 = sN/4 + A_3(S), where S has s factors. This and the next hold
    for s = 0 too. *)
Definition more_than_half_A3 : Prop := forall h (S : design h), 0 \notin S ->
  (A 3 (with_maximal_even S))%:R = factors S * N (1 + h) / 4 + (A 3 S)%:R.

(** [more-than-half] It has minimum aberration exactly if S has. *)
Definition more_than_half_aberration : Prop := forall h (S : design h), 0 \notin S ->
  minimum_aberration (with_maximal_even S) <-> minimum_aberration S.

(** [more-than-half] So these are all the designs of minimum aberration, up to isomorphism. *)
Definition more_than_half_best_designs : Prop := forall h (D : design (1 + h)), 0 \notin D -> H (1 + h) < factors D ->
  minimum_aberration D <->
  exists S : design h, minimum_aberration S /\ 0 \notin S /\ isomorphic D (with_maximal_even S).

(** [more-than-half] Two of them are isomorphic exactly if their parts are. So there are as many classes of minimum
    aberration with N/2 + s factors in N runs as with s factors in N/2 runs. *)
Definition more_than_half_classes : Prop := forall h (S1 S2 : design h),
  isomorphic (with_maximal_even S1) (with_maximal_even S2) <-> isomorphic S1 S2.

(** [more-than-half, related] The least A_3 for any n. N j = 2^j is the least power of two that is N - n or more. *)
Definition least_words_of_length_3 : Prop := forall k (D : design k) j,
  0 \notin D -> N k - factors D <= N j < 2 * (N k - factors D) ->
  fewest_words 3 D <-> (A 3 D)%:R = (N k - N j) * (N k + N j - 3 * (N k - factors D)) / 6.
