From MaVerify Require Import Base Words Theorem1 Equation8 Bounds Samples.
From MaVerify Require Import statements.S3a_Offset.
Unset Implicit Arguments.

Theorem equation_8 : equation_8.
Proof. by move=> k D D' k2 pair; rewrite (@repaired_equation_7 k D D' 2) // repaired_7_at_2 ?A2. Qed.
Example equation_8_example := equation_8 5%N eleven five isT eleven_and_five.

Theorem theorem_1_at_2 : theorem_1_at_2.
Proof. by move=> k D D' k2 pair; rewrite printed_7_at_2 ?A2 //; apply: equation_8. Qed.
Example theorem_1_at_2_example := theorem_1_at_2 5%N eleven five isT eleven_and_five.

Theorem corollary_2 : corollary_2.
Proof. exact: @A4_from_complement. Qed.
Example corollary_2_example := corollary_2 5%N eleven five isT eleven_and_five.

Theorem theorem_2 : theorem_2.
Proof. exact: @A4_ge_offset. Qed.
Example theorem_2_example := theorem_2 4%N six isT six_even.
