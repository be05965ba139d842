From MaVerify Require Import Base S0_Fewest Words Yates Evaluation YatesFacts FewestTriples MoreThanHalf.
From MaVerify Require Import statements.S7_MoreThanHalf.
Unset Implicit Arguments.

Local Lemma above_half h (D : design (1 + h)) : H (1 + h) < factors D -> (2 ^ h <= #|D|)%N.
Proof. by rewrite /H /N exprD mulrC mulKf // -natrX ltr_nat => /ltnW. Qed.

(* 10 factors in 16 runs. *)
Local Notation part := (yates 3 [:: 1; 2]%N).
Local Notation ten := (with_maximal_even part).

Local Lemma part_nonzero : 0 \notin part.
Proof. exact: zero_notin_yates. Qed.

Local Lemma ten_nonzero : 0 \notin ten.
Proof. by rewrite zero_in_extension part_nonzero. Qed.

Local Lemma ten_factors : factors ten = 10.
Proof. by rewrite /factors card_extension card_yates. Qed.

Local Lemma ten_fewest : fewest_words 3 ten.
Proof. by apply/(fewest_extension part_nonzero) => S _ _; rewrite A_long ?card_yates. Qed.

Theorem more_than_half_structure : more_than_half_structure.
Proof. by move=> h D nonzero /above_half large /(structure_of_fewest nonzero large)[S]; exists S. Qed.
Example more_than_half_structure_example :=
  more_than_half_structure 3%N ten ten_nonzero ltac:(rewrite ten_factors; evaluate) ten_fewest.

Theorem more_than_half_A3 : more_than_half_A3.
Proof. exact: @A3_extension. Qed.
Example more_than_half_A3_example := more_than_half_A3 3%N part part_nonzero.

Theorem more_than_half_aberration : more_than_half_aberration.
Proof. exact: @best_extension. Qed.
Example more_than_half_aberration_example := more_than_half_aberration 3%N part part_nonzero.

Theorem more_than_half_best_designs : more_than_half_best_designs.
Proof. by move=> h D nonzero /above_half; apply: best_designs. Qed.
Example more_than_half_best_designs_example :=
  more_than_half_best_designs 3%N ten ten_nonzero ltac:(rewrite ten_factors; evaluate).

Theorem more_than_half_classes : more_than_half_classes.
Proof. by move=> h S1 S2; split; [apply: parts_isomorphic | apply: extension_isomorphic]. Qed.
Example more_than_half_classes_example := more_than_half_classes 3%N part (yates 3 [:: 3; 4]%N).

Theorem least_words_of_length_3 : least_words_of_length_3.
Proof. exact: @least_A3. Qed.
Example least_words_of_length_3_example :=
  least_words_of_length_3 (1 + 3)%N ten 3%N ten_nonzero ltac:(rewrite ten_factors; apply/andP; split; evaluate).
