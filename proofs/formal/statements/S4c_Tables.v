(* Section 4: Tables 1 and 2. The minima are over all designs of resolution IV, even or not. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas S0_Tables.
Local Open Scope ring_scope.

(** [table-1] The lower bounds of Table 1 are those of Theorem 6, rounded up. *)
Definition table_1_bounds : Prop := forall n bound least, (n, bound, least) \in table_1 ->
  rounds_up_to (theorem_6_bound 6 n%:R) bound.

(** [table-1] No design of resolution IV in 64 runs has a smaller A_4 than the table's minimum. *)
Definition table_1_minima : Prop := forall n bound least (D : design 6), (n, bound, least) \in table_1 ->
  #|D| = n -> resolution_at_least 4 D -> (A 4 D >= least)%N.

(** [table-1] And some design has that A_4. *)
Definition table_1_attained : Prop := forall n bound least, (n, bound, least) \in table_1 ->
  exists D : design 6, #|D| = n /\ resolution_at_least 4 D /\ A 4 D = least.

(** [table-2, counterexample] A matter of attribution: Table 2's bound for n = 53 is valid, but is not Theorem 6's. *)
Definition table_2_attribution : Prop :=
  let n := 53%N in let bound := 4795%N in let least := 4797%N in
  (n, bound, least) \in table_2 /\ ~ rounds_up_to (theorem_6_bound 7 n%:R) bound.

(** [table-2, corrected] Its lower bounds are the larger of those of Theorems 2 and 6, rounded up. *)
Definition table_2_bounds : Prop := forall n bound least, (n, bound, least) \in table_2 ->
  rounds_up_to (Num.max (offset 7 n%:R) (theorem_6_bound 7 n%:R)) bound.

(** [table-2] No design of resolution IV in 128 runs has a smaller A_4 than the table's minimum. *)
Definition table_2_minima : Prop := forall n bound least (D : design 7), (n, bound, least) \in table_2 ->
  #|D| = n -> resolution_at_least 4 D -> (A 4 D >= least)%N.

(** [table-2] And some design has that A_4. *)
Definition table_2_attained : Prop := forall n bound least, (n, bound, least) \in table_2 ->
  exists D : design 7, #|D| = n /\ resolution_at_least 4 D /\ A 4 D = least.

(** [table-2] The gap between bound and minimum is widest at n = 41, where it is 1648 - 1643. *)
Definition table_2_widest_gap : Prop := forall n bound least, (n, bound, least) \in table_2 ->
  (least - bound >= 1648 - 1643)%N <-> n = 41%N.
