(* Section 1: the structure of large designs of resolution IV. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [even-structure] The structure theorem, which the paper cites. *)
Definition structure_theorem : Prop := forall k (D : design k),
  resolution_at_least 4 D -> 5 * N k / 16 < factors D -> even D.

(** [even-structure] The even designs are the projections of a maximal even design. *)
Definition even_designs_are_projections : Prop := forall k (D : design k), (2 <= k)%N ->
  even D <-> exists D', complementary D D'.

(** [even-structure, related] The paper's designs have rank k, and no definition here asks for that. In its range it
    follows: no run repeats. *)
Definition full_rank : Prop := forall k (D : design k) v,
  resolution_at_least 4 D -> N k / 4 < factors D -> v != 0 -> weight v D <> 0%N.
