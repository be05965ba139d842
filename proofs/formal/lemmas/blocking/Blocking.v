(* Theorem 7 as repaired, and (25). The columns outside a blocked design are its residual design and its block columns,
   and a word among them is a set of each kind with the same sum. *)
From MaVerify Require Import Base S0_Blocking Words Characters Series MacWilliams Even Theorem1 Rank Saturated.

Section Blocking.
Context {k : nat}.
Implicit Types (D B R w : design k) (v c : column k).

Definition sum_poly R B : {poly rat} := \sum_(w : design k | (w \subset R) && (\sum_(c in w) c \in B)) 'X^#|w|.

Lemma coef_sum_poly R B s : (sum_poly R B)`_s = (block_words s R B)%:R.
Proof.
rewrite coef_sum /block_words -sum1dep_card natr_sum [RHS]big_mkcondr; apply: eq_bigr => w _.
by rewrite coefXn eq_sym; case: eqP.
Qed.

Lemma sum_poly_with0 R B : 0 \notin B -> sum_poly R (0 |: B) = word_poly R + sum_poly R B.
Proof.
move=> nonzero; rewrite word_poly_sum /sum_poly 3!big_mkcondr -big_split; apply: eq_bigr => w _ /=.
by rewrite !inE; case: eqP => [-> | _]; rewrite ?(negPf nonzero) ?addr0 ?add0r.
Qed.

(* The MacWilliams identity for the subsets with a sum in B. *)
Lemma macwilliams_sums R B : (N k)%:P * sum_poly R B = \sum_v (\sum_(b in B) (-1) ^+ high v b)%:P * run_poly v R.
Proof.
under eq_bigr do rewrite run_poly_product prod_over_subsets mulr_sumr.
rewrite exchange_big mulr_sumr big_mkcondr; apply: eq_bigr => w _ /=.
under [RHS]eq_bigr do rewrite big_split /= prodr_const -rmorph_prod product_of_signs mulrA -polyCM mulr_suml.
rewrite -mulr_suml -rmorph_sum exchange_big /=; set total := \sum_(c in w) c.
under eq_bigr do (under eq_bigr do rewrite -signr_addb -highDr; rewrite orthogonality add_eq0 -N_nat).
rewrite -big_mkcondr big_mkcondl big_pred1_eq.
by case: ifP; rewrite ?mul0r.
Qed.

Lemma run_poly_union v R B : [disjoint R & B] -> run_poly v (R :|: B) = run_poly v R * run_poly v B.
Proof. by move=> apart; rewrite !run_poly_product -bigU //; apply: eq_bigl => c; rewrite !inE. Qed.

Section Blocks.
Variables (r : nat) (B : design k).
Hypotheses (r0 : (0 < r)%N) (blocks : block_columns r B).

Let r2 : (2 <= r + 1)%N. Proof. by rewrite addn1. Qed.
Let size : (2 ^ r = 2 * 2 ^ (r + 1 - 2))%N. Proof. by rewrite -expnS; congr expn; lia. Qed.

Lemma card_blocks : #|0 |: B| = (2 ^ r)%N.
Proof. by case: blocks => nonzero [sizeB _]; rewrite cardsU1 nonzero sizeB subnKC ?expn_gt0. Qed.

Lemma blocks_subspace : subspace (0 |: B).
Proof.
suff /eqP -> : 0 |: B == linear_span B by apply: span_subspace.
by rewrite eqEcard subUset sub1set (span_subspace B).1 subset_span card_span card_blocks blocks.2.2 /=.
Qed.

(* A run is low on all block columns, or high on 2^(r - 1) of them. *)
Lemma run_poly_blocks v :
  run_poly v B = other_run (r + 1) + alpha_poly (r + 1) * (\sum_(b in 0 |: B) (-1) ^+ high v b)%:P.
Proof.
have same : weight v (0 |: B) = weight v B.
  by apply: eq_card => c; rewrite !inE; case: eqP => // ->; rewrite high0r !andbF.
have : \sum_(b in 0 |: B) (-1) ^+ high v b = #|0 |: B|%:R - 2 * (weight v (0 |: B))%:R :> rat.
  rewrite /weight -(sum1dep_card (fun c => _ && _)) big_mkcondr natr_sum mulr_sumr -sumr_const -sumrB.
  by apply: eq_bigr => c _; case: (high v c).
rewrite (subspace_signs _ _ blocks_subspace) same card_blocks /run_poly blocks.2.1 size.
case: eqP => [-> _ | _ /esym /subr0_eq /eqP].
  by rewrite -H_nat // mulrAC -polyCM (mulVf (H_neq0 _)) !mul1r subn0 [RHS]addrC subrK.
by rewrite -natrM eqr_nat eqn_mul2l mulr0 addr0 => /eqP <-; congr (_ * _ ^+ _); lia.
Qed.

Lemma word_poly_blocked R : [disjoint R & B] ->
  word_poly (R :|: B) = alpha_poly (r + 1) * sum_poly R B + gamma_poly (r + 1) * word_poly R.
Proof.
move=> apart; rewrite /gamma_poly (mulrDl (alpha_poly _)) addrA -mulrDr (addrC (sum_poly R B)).
rewrite -(sum_poly_with0 _ blocks.1); apply: (@mulfI _ (N k)%:P); first by rewrite polyC_eq0 N_neq0.
rewrite mulrDr ![(N k)%:P * (_ * _)]mulrCA 2!macwilliams_poly macwilliams_sums 2!mulr_sumr -big_split.
apply: eq_bigr => v _ /=; rewrite run_poly_union // run_poly_blocks.
by move: (run_poly v R) (alpha_poly _) (other_run _) (_%:P) => *; ring.
Qed.
End Blocks.

Lemma sum_brackets (p q : {poly rat}) count n i : (forall t, p`_t = count t) ->
  \sum_(0 <= j < i.+1) C2 k n i j * (p * q)`_j = \sum_(0 <= s < i + 1) repaired_bracket k n i count s * q`_s.
Proof.
move=> coef; pose K := \poly_(t < i.+1) C2 k n i (i - t).
have K_coef j : (j <= i)%N -> K`_(i - j) = C2 k n i j by move=> le; rewrite coef_poly ltnS leq_subr subKn.
transitivity (K * (p * q))`_i; first by rewrite coefMr big_mkord; apply: eq_bigr => -[j le] _; rewrite K_coef.
rewrite mulrA coefMr addn1 big_mkord; apply: eq_bigr => -[s le] _ /=; congr (_ * _).
rewrite coefMr /repaired_bracket addn1 big_mkord; apply: eq_bigr => -[t le'] _ /=.
by rewrite coef -subnDA addnC K_coef //; lia.
Qed.

Lemma repaired_equation_24 r D B i : (0 < r < k)%N -> block_columns r B -> 0 \notin D -> [disjoint D & B] ->
  (A i D)%:R =
  repaired_24 k (factors D) r (fun s => A s (residual D B)) (fun s => block_words s (residual D B) B) i.
Proof.
move=> /andP[r0 rk] blocks nonzero apart; have r2 : (2 <= r + 1)%N by rewrite addn1.
rewrite (words_from_others i (ltn_trans r0 rk) nonzero); congr (_ + _).
have -> : ~: (0 |: D) = residual D B :|: B.
  apply/setP => c; rewrite !inE negb_or; case: (boolP (c \in B)) => cB; rewrite ?orbF ?andbT // orbT.
  by rewrite (disjointFl apart cB) andbT; apply: contraTneq cB => ->; apply: blocks.1.
have outside : [disjoint residual D B & B] by rewrite disjoints_subset; apply/subsetP => c /[!inE] /andP[].
under eq_bigr do rewrite -coef_word_poly (word_poly_blocked r0 blocks outside) coefD mulrDr.
rewrite big_split (sum_brackets _ _ _ (coef_alpha r2)) (sum_brackets _ _ _ (coef_gamma r2)) -big_split.
by apply: eq_bigr => s _; rewrite coef_sum_poly coef_word_poly.
Qed.

(* The sum of s columns of D' is in the maximal even design exactly if s is odd. *)
Lemma sum_in_residual D D' w : complementary D D' -> w \subset D' ->
  (\sum_(c in w) c \in residual D D') = (\sum_(c in w) c != 0) && ~~ odd #|w|.
Proof.
case=> v [_ [/subsetP inside ->]] /subsetP sub; rewrite inE -andbA; congr (_ && _).
have <- : high v (\sum_(c in w) c) = odd #|w|.
  apply: (@signr_inj [numDomainType of rat]); rewrite -product_of_signs signr_odd -prodr_const.
  by apply: eq_bigr => c /sub /[!inE] /andP[_ ->].
by rewrite !inE; case: (boolP (_ \in D)) => // /inside /[1!inE] ->.
Qed.

Lemma odd_block_words D D' s : complementary D D' -> odd s -> block_words s D' (residual D D') = 0%N.
Proof.
move=> pair odd_s; apply: eq_card0 => w; rewrite in_set; apply/andP => -[/andP[sub +] /eqP size].
by rewrite sum_in_residual // size odd_s andbF.
Qed.

Lemma even_block_words D D' s : complementary D D' -> ~~ odd s ->
  (block_words s D' (residual D D'))%:R = binom (H k - factors D) s - (A s D')%:R.
Proof.
move=> pair even_s; apply: (canRL (addrK _)); rewrite -(complement_factors pair) /factors -natrD.
have -> : (block_words s D' (residual D D') + A s D' = 'C(#|D'|, s))%N.
  rewrite -cards_draws /block_words /A !card_as_sum -big_split; apply: eq_bigr => w _ /=; rewrite /word.
  case: (boolP (w \subset D')) => // /(sum_in_residual pair) ->.
  by case: (#|w| =P s) => [-> | _]; rewrite ?andbF // even_s; case: (_ == 0).
elim: #|D'| s {even_s} => [|m IH] [|s]; rewrite ?bin0 ?binom0 ?binom_of0 //.
by rewrite binS natrD !IH [m.+1%:R]mulrSr binom_pascal.
Qed.
End Blocking.
