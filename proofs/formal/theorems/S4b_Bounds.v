From MaVerify Require Import Base Bounds Samples.
From MaVerify Require Import statements.S4b_Bounds.
Unset Implicit Arguments.

Theorem theorem_5 : theorem_5.
Proof. exact: @A4_ge_LB. Qed.
Example theorem_5_example := theorem_5 4%N six isT six_even.

Theorem theorem_6 : theorem_6.
Proof. exact: @A4_ge_both. Qed.
Example theorem_6_example := theorem_6 4%N six isT six_even.

Theorem theorem_6_never_improves : theorem_6_never_improves.
Proof. by move=> k n k2; rewrite /theorem_6_bound branches_agree // maxxx. Qed.
Example theorem_6_never_improves_example := theorem_6_never_improves 6%N 21 isT.
