(* Hypotheses on designs given by Yates numbers, in a form that Coq can compute with. *)
From MaVerify Require Import Base Words Even Yates.

Lemma yates_column0 k : yates_column k 0 = 0.
Proof. by apply/rowP => i; rewrite !mxE div0n. Qed.

Lemma zero_notin_yates k numbers : valid k (0%N :: numbers) -> 0 \notin yates k numbers.
Proof. by move/yates_uniq => /andP[+ _]; rewrite inE yates_column0. Qed.

Lemma yates_even k x numbers : all (high_number k x) numbers -> even (yates k numbers).
Proof.
move/allP => all_high; apply: (@projection_even _ (yates_column k x)).
by apply/subsetP => c /[1!inE] /mapP[y /all_high + ->]; rewrite inE high_yates.
Qed.

Lemma yatesP k (c : column k) : exists2 y, y \in all_numbers k & c = yates_column k y.
Proof. by apply/mapP; move: (in_setT c); rewrite -yates_all inE. Qed.

Lemma mem_yates k numbers y : valid k numbers -> y \in all_numbers k ->
  (yates_column k y \in yates k numbers) = (y \in numbers).
Proof.
case/andP => _ /allP small; rewrite mem_iota inE => small_y; apply/idP/idP; last exact: map_f.
case/mapP => x x_in same; apply: contraT => absent; have := @yates_uniq k [:: y; x].
rewrite /valid /= !inE same eqxx (small x) // !andbT eq_sym (memPn absent) //.
by apply.
Qed.
