From MaVerify Require Import Base Complement Theorem1 Aberration Yates Evaluation Samples.
From MaVerify Require Import statements.S2_Complement.
Unset Implicit Arguments.

Theorem theorem_1_counterexample : theorem_1_counterexample.
Proof.
split=> //; split; first exact: six_and_two.
by split=> //; apply/eqP; rewrite gt_eqF //; evaluate.
Qed.

Theorem theorem_1_on_own_example : theorem_1_on_own_example.
Proof. by split; [apply: (@yates_complementary 6 63) | split; [count_words | evaluate]]. Qed.

Theorem theorem_1_repaired : theorem_1_repaired.
Proof. exact: @repaired_equation_7. Qed.
Example theorem_1_repaired_example := theorem_1_repaired 5%N eleven five 3%N isT eleven_and_five isT.

Theorem complement_identity : complement_identity.
Proof. exact: @complement_values. Qed.
Example complement_identity_example := complement_identity 4%N six two 2 isT six_and_two.

Theorem corollary_1 : corollary_1.
Proof. exact: @best_design_by_complement. Qed.
Example corollary_1_example := corollary_1 4%N six isT ltac:(apply/andP; split; evaluate).
