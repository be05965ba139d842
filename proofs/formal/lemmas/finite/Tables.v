(* Tables 1 and 2, row by row: the bounds by evaluation, the minima from the accepted certificates. *)
From MaVerify Require Import Base S0_Tables Evaluation SearchChecker LeastA4 Runs64 Runs128 Runs128m22 Runs128m23.

Lemma each_row (p : nat -> nat -> nat -> Prop) rows :
  foldr (fun '(n, bound, least) rest => p n bound least /\ rest) True rows ->
  forall n bound least, (n, bound, least) \in rows -> p n bound least.
Proof.
elim: rows => // -[[n0 bound0] least0] rows IH [first /IH others] n bound least.
by case/predU1P => [[-> -> ->] | /others].
Qed.

Lemma rounds_lower x whole : x <= whole%:R - 1 -> ~ rounds_up_to x whole.
Proof. by rewrite leNgt => /negP low /andP[]. Qed.

Ltac row_by_row :=
  apply: each_row; cbv beta iota delta [foldr table_1 table_2];
  repeat lazymatch goal with |- _ /\ _ => split | |- True => exact I end.
Ltac rounding := refine (introT andP (conj _ _)); evaluate.
Ltac minimum_from accepted := refine (certified_minimum accepted _ _); [by_computing | evaluate].

Lemma bounds_64 : forall n bound least, (n, bound, least) \in table_1 -> rounds_up_to (theorem_6_bound 6 n%:R) bound.
Proof. by row_by_row; rounding. Qed.

Lemma bounds_128 : forall n bound least, (n, bound, least) \in table_2 ->
  rounds_up_to (Num.max (offset 7 n%:R) (theorem_6_bound 7 n%:R)) bound.
Proof. by row_by_row; rounding. Qed.

Lemma not_theorem_6 : (53, 4795, 4797)%N \in table_2 /\ ~ rounds_up_to (theorem_6_bound 7 53) 4795.
Proof. split; [by_computing | refine (rounds_lower _); evaluate]. Qed.

Lemma widest_gap : forall n bound least, (n, bound, least) \in table_2 -> (1648 - 1643 <= least - bound)%N <-> n = 41%N.
Proof.
have /allP gaps : all (fun '(n, bound, least) => (1648 - 1643 <= least - bound) == (n == 41))%N table_2 by by_computing.
by move=> n bound least /gaps /eqP ->; split=> /eqP.
Qed.

Lemma minima_64 : forall n bound least, (n, bound, least) \in table_1 -> least_A4 6 n least.
Proof.
row_by_row.
- minimum_from accepted_k6_m11.
- minimum_from accepted_k6_m10.
- minimum_from accepted_k6_m9.
- minimum_from accepted_k6_m8.
Qed.

Lemma minima_128 : forall n bound least, (n, bound, least) \in table_2 -> least_A4 7 n least.
Proof.
row_by_row.
- minimum_from accepted_k7_m10.
- minimum_from accepted_k7_m11.
- minimum_from accepted_k7_m12.
- minimum_from accepted_k7_m13.
- minimum_from accepted_k7_m14.
- minimum_from accepted_k7_m15.
- minimum_from accepted_k7_m16.
- minimum_from accepted_k7_m17.
- minimum_from accepted_k7_m18.
- minimum_from accepted_k7_m19.
- minimum_from accepted_k7_m20.
- minimum_from accepted_k7_m21.
- minimum_from accepted_k7_m22.
- minimum_from accepted_k7_m23.
Qed.
