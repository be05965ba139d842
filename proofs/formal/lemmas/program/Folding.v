(* (16), (17), (19) and (20): the runs of an even design of rank k are distinct, and come in mirror pairs. *)
From MaVerify Require Import Base S0_Isomorphism S0_Program Words Characters MacWilliams Even Bounds Rank Samples.
From MaVerify Require Import Moments.

Lemma fold_sum (F : nat -> rat) n : (forall j, (j <= n)%N -> F (n - j)%N = F j) ->
  \sum_(0 <= j < n + 1) F j = 2 * \sum_(0 <= j < n %/ 2 + 1) if (2 * j == n)%N then F j / 2 else F j.
Proof.
move=> mirror; rewrite [in RHS](big_nat_widen _ _ (n + 1)) ?leq_add2r ?leq_div // [in RHS]big_mkcond.
rewrite mulr_natl mulr2n [X in _ + X]big_nat_rev -big_split; apply: eq_big_nat => j /andP[_ small] /=.
have -> : (0 + (n + 1) - j.+1 = n - j)%N by lia.
rewrite mirror; last by lia.
have -> : (2 * (n - j) == n)%N = (2 * j == n)%N by lia.
have -> : (n - j < n %/ 2 + 1)%N = (n <= 2 * j)%N by lia.
have -> : (j < n %/ 2 + 1)%N = (2 * j <= n)%N by lia.
by case: ltngtP; rewrite ?addr0 ?add0r -?splitr.
Qed.

Section Folding.
Variables (k : nat) (D : design k).
Hypothesis full : rank D = k.

Lemma spans v : weight v D = 0%N -> v = 0.
Proof. by move=> zero; case: (eqVneq v 0) => // /((full_rankP D).1 full). Qed.

Lemma distinct_runs : injective (fun v => [set c in D | high v c]).
Proof.
move=> v v' /setP same; apply/eqP; rewrite -add_eq0; apply/eqP/spans/eq_card0 => c; move: (same c).
by rewrite !inE highDl; case: (c \in D) => //= ->; rewrite addbb.
Qed.

Lemma one_zero_run : A' 0 D = 1%N.
Proof.
rewrite -(cards1 (0 : column k)); apply: eq_card => v; rewrite !inE.
by apply/eqP/eqP => [/spans | ->] //; apply: weight0.
Qed.

Hypothesis is_even : even D.

Lemma mirror_runs j : (j <= #|D|)%N -> A' (#|D| - j) D = A' j D.
Proof.
move=> small; have [v0 inside] := all_high_run is_even; rewrite /A' -(card_preimset _ (addIr v0)).
by apply: eq_card => v; rewrite !inE weight_mirror //; move: (weight _ _) #|D| (weight_le v D) small; lia.
Qed.

Hypothesis k2 : (2 <= k)%N.

Lemma some_factor : (0 < #|D|)%N.
Proof.
have [v] := some_column (ltnW k2); apply: contra_neqT; rewrite -leqNgt => none.
by apply/spans/eqP; rewrite -leqn0 (leq_trans (weight_le v D)).
Qed.

Lemma folding p : ~~ odd p -> power_sum D p = 2 * (factors D ^+ p + folded_sum #|D| p (folded D)).
Proof.
move=> /negPf even_p; rewrite /power_sum fold_sum => [|j small]; last first.
  rewrite mirror_runs // natrB // -/(factors D) -[in RHS]opprB exprNn -signr_odd even_p mul1r.
  by congr (_ ^+ _ * _); move: (factors D) => n; ring.
rewrite big_ltn ?addn_gt0 ?orbT // ltn_eqF ?some_factor // one_zero_run mulr1 mulr0 subr0; congr (_ * (_ + _)).
by apply: eq_bigr => j _; rewrite /folded; case: ifP; rewrite ?mulrA.
Qed.

Lemma folded_sumE p : ~~ odd p -> folded_sum #|D| p (folded D) = power_sum D p / 2 - factors D ^+ p.
Proof. by move=> /folding ->; rewrite [2 * _]mulrC mulfK // addrC addKr. Qed.

Lemma A4_from_folded : (A 4 D)%:R = objective k #|D| (folded_sum #|D| 4 (folded D)).
Proof.
rewrite folded_sumE // power_sum_runs fourth_moment /objective -/(N k) -/(factors D).
by move: (N k) (N_neq0 k) (factors D) (A 4 D) => runs nonzero n a; field.
Qed.

Lemma folded_feasible : feasible k #|D| (folded D).
Proof.
split=> [j _|]; first by rewrite /folded; case: ifP; rewrite ?divr_ge0 ?ler0n.
rewrite !folded_sumE // number_of_runs power_sum_runs second_moment -/(N k) -/(factors D); split=> //.
by move: (N k) (factors D) => runs n; field.
Qed.
End Folding.

Lemma six_rank : rank six = 4%N.
Proof. by rewrite rank_yates; vm_compute. Qed.
