From MaVerify Require Import Base Theorem3 Evaluation Samples.
From MaVerify Require Import statements.S3c_Theorem3.
Unset Implicit Arguments.

Theorem theorem_3_needs_range : theorem_3_needs_range.
Proof.
split=> //; split; first by apply/andP; split; evaluate.
split; last by apply/negP; rewrite -ltNge; evaluate.
by case=> [|[|[|[|i]]]] range; [discriminate | count_words.. | discriminate].
Qed.

Theorem theorem_3_repaired : theorem_3_repaired.
Proof. by move=> k D k2 _ large; apply: offset_least. Qed.
Example theorem_3_repaired_example :=
  theorem_3_repaired 4%N six isT ltac:(apply/andP; split; evaluate) ltac:(evaluate) six_resolution.

Theorem theorem_3_attained : theorem_3_attained.
Proof. by move=> k n k2 range large; apply: offset_attained. Qed.
Example theorem_3_attained_example :=
  theorem_3_attained 7%N 55%N isT ltac:(apply/andP; split; evaluate) ltac:(evaluate).

Theorem extended_codes_exist : extended_codes_exist.
Proof. exact: full_length_code. Qed.
Example extended_codes_exist_example := extended_codes_exist 9%N isT.
