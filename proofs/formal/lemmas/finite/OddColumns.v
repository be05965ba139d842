(* For the examples: an even design of each size, the first n columns of odd weight; and complements among those. *)
From MaVerify Require Import Base Words Yates BitLists.

Definition first_odd k n := take n (filter (odd_number k) (all_numbers k)).
Notation sample k n := (yates k (first_odd k n)).

Lemma sample_even k n : even (sample k n).
Proof. by apply/odd_numbers_even/allP => y /mem_take; rewrite mem_filter => /andP[]. Qed.

Lemma sample_resolution k n : resolution_at_least 4 (sample k n).
Proof. exact/even_resolution_4/sample_even. Qed.

Lemma sample_size k n : valid k (first_odd k n) && (size (first_odd k n) == n) -> #|sample k n| = n.
Proof. by case/andP => /card_yates -> /eqP. Qed.

Definition other_odd k (numbers : seq nat) := [seq y <- all_numbers k | odd_number k y && (y \notin numbers)].

Lemma with_other_odd k numbers :
  (numbers != [::]) && perm_eq (numbers ++ other_odd k numbers) (filter (high_number k (2 ^ k - 1)) (all_numbers k)) ->
  complementary (yates k numbers) (yates k (other_odd k numbers)).
Proof. by case: numbers => // y numbers /andP[_ /yates_complementary]. Qed.

Arguments sample_resolution : clear implicits.
Arguments sample_size : clear implicits.
