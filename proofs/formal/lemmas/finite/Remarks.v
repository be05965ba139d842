(* M_6(6) = 7, and what follows from it. Varshamov's bound gives 7 factors, and the search for 8 finds a word of
   length 4 in the best design. *)
From MaVerify Require Import Base S0_Codes Words Even Bounds Theorem3 MostFactors WeakMinimum Yates Evaluation.
From MaVerify Require Import SearchChecker LeastA4 Runs64 OddColumns.

Lemma M6_6 : M6 6 = 7%N.
Proof.
apply/eqP; rewrite eqn_leq (@varshamov_bound 6 7 isT isT) andbT -ltnS; apply: M6_lt => D size is_even none.
have := certified_A4 accepted_k6_m8 is_even size; rewrite none.
by have -> : words_of_length_4 6 Search_k6_m8.data = 1%N by by_computing.
Qed.

Lemma largest_x_6 x : (varshamov_sum x <= 2 ^ 6 - 1)%N <-> (x <= 7)%N.
Proof.
have grows a b : (a <= b -> varshamov_sum a <= varshamov_sum b)%N.
  by move=> le; rewrite !leq_add // leq_bin2l // leq_sub2r.
by split=> [fits | /grows /leq_trans -> //]; rewrite leqNgt; apply/negP => /grows /leq_trans /(_ fits).
Qed.

Lemma H_6 : H 6 = 32.
Proof. by evaluate. Qed.

Lemma equation_12_at_64_runs (D : design 6) : (25 <= #|D| <= 32)%N -> weak_minimum_aberration D ->
  (A 4 D)%:R = offset 6 (factors D).
Proof.
move=> range best; have k2 : (2 <= 6)%N by [].
have [|D1 [D1' [size pair VI]]] := @complement_of_code 6 k2 #|D|.
  by rewrite M6_6 H_6 ler_subl_addr -natrD !ler_nat; move: #|D| range => n; lia.
have [IV fewer] := best D1 4%N size (even_resolution_4 (complementary_even pair)).
apply/eqP; rewrite eq_le; apply/andP; split.
  by rewrite /factors -size -(offset_met k2 pair VI) ler_nat.
by apply: (offset_least k2 _ erefl IV); rewrite share_lt //; move: #|D| range => n; lia.
Qed.

Lemma complement_resolution_at_64_runs (D D' : design 6) : (20 < #|D| < 25)%N -> complementary D D' ->
  resolution_at_least 4 D' /\ ~ resolution_at_least 5 D'.
Proof.
move=> range pair; have is_even := complementary_even (complementary_sym pair).
split=> [|/(_ 4%N isT) /(M6_ge is_even)]; first exact: even_resolution_4.
by rewrite M6_6; move: #|D| #|D'| range (complementary_sizes pair) => n m; lia.
Qed.

(* For the examples. *)
Definition rest_of_24 := yates 6 (other_odd 6 (first_odd 6 24)).

Lemma pair_of_24 : complementary (sample 6 24) rest_of_24.
Proof. refine (with_other_odd _); by_computing. Qed.

Lemma range_of_24 : (20 < #|sample 6 24| < 25)%N.
Proof. by rewrite (sample_size 6 24 isT). Qed.

Lemma range_of_32 : (25 <= #|sample 6 32| <= 32)%N.
Proof. by rewrite (sample_size 6 32 isT). Qed.

Lemma best_of_32 : weak_minimum_aberration (sample 6 32).
Proof.
have pair : complementary (sample 6 32) (yates 6 [::]).
  have <- : other_odd 6 (first_odd 6 32) = [::] by by_computing.
  refine (with_other_odd _); by_computing.
apply: (@complement_is_weak_minimum 6 isT _ _ pair); last by evaluate.
by move=> i /andP[positive _]; rewrite A_long // card_yates.
Qed.
