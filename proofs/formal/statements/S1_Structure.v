(* Section 1: the structure of large designs of resolution IV. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas S0_Isomorphism.
Local Open Scope ring_scope.

(** [even-structure] The structure theorem, which the paper cites. *)
Definition structure_theorem : Prop := forall k (D : design k),
  resolution_at_least 4 D -> 5 * N k / 16 < factors D -> even D.

(** [even-structure] The even designs are the projections of a maximal even design. *)
Definition even_designs_are_projections : Prop := forall k (D : design k), (2 <= k)%N ->
  even D <-> exists D', complementary D D'.

(** [even-structure] 5N/16 is sharp: with that many factors, some design of resolution IV is not even. *)
Definition structure_theorem_sharp : Prop := forall k, (4 <= k)%N ->
  exists D : design k, resolution_at_least 4 D /\ factors D = 5 * N k / 16 /\ ~ even D.

(** [even-structure] The designs of resolution IV with N/2 factors, or more, are the maximal even designs. *)
Definition largest_designs_are_maximal_even : Prop := forall k (D : design k),
  resolution_at_least 4 D /\ H k <= factors D <-> exists v, v != 0 /\ D = maximal_even v.

(** [even-structure] Up to isomorphism there is just one. *)
Definition maximal_even_design_unique : Prop := forall k (D1 D2 : design k),
  resolution_at_least 4 D1 -> resolution_at_least 4 D2 -> factors D1 = H k -> factors D2 = H k -> isomorphic D1 D2.

(** [even-structure, related] The paper's designs have rank k, and no definition here asks for that. In its range it
    follows: no run repeats. *)
Definition full_rank : Prop := forall k (D : design k) v,
  resolution_at_least 4 D -> N k / 4 < factors D -> v != 0 -> weight v D <> 0%N.
