(* The MacWilliams identity (13), first as an identity of polynomials.
   Expand the product of 1 + sign z over the columns, and sum over the runs: only the words survive. *)
From MaVerify Require Import Base Words Characters Series.

Section MacWilliams.
Context {k : nat}.
Implicit Types (D w : design k) (v c : column k).

Definition word_poly D : {poly rat} := \poly_(i < #|D| + 1) (A i D)%:R.
Definition run_poly v D : {poly rat} := (1 - 'X) ^+ weight v D * (1 + 'X) ^+ (#|D| - weight v D).

Lemma coef_word_poly D i : (word_poly D)`_i = (A i D)%:R.
Proof. by rewrite coef_poly addn1; case: ltnP => // /A_long ->. Qed.

Lemma word_poly_value D z : (word_poly D).[z] = W D z.
Proof. by rewrite horner_poly /W big_mkord. Qed.

Lemma weightE v D : weight v D = #|D :&: maximal_even v|.
Proof. by apply: eq_card => c; rewrite !inE. Qed.

Lemma weight_le v D : (weight v D <= #|D|)%N.
Proof. by rewrite weightE subset_leq_card ?subsetIl. Qed.

Lemma word_poly_sum D : word_poly D = \sum_(w | word D w) 'X^#|w|.
Proof.
rewrite (@sum_by_value _ _ _ _ (fun j => 'X^j) (#|D| + 1)) => [|w /word_size]; last by rewrite addn1.
by rewrite /word_poly poly_def big_mkord; apply: eq_bigr => i _; rewrite scaler_nat mulr_natr.
Qed.

Lemma run_poly_product v D : run_poly v D = \prod_(c in D) (1 + ((-1) ^+ high v c)%:P * 'X).
Proof.
rewrite /run_poly weightE -cardsD -!prodr_const [RHS](big_setID (maximal_even v)) /=.
congr (_ * _); apply: eq_bigr => c /[!inE] /andP[].
  by move=> _ ->; rewrite polyCN mulN1r.
by move=> /negPf ->; rewrite mul1r.
Qed.

Lemma product_of_signs v w : \prod_(c in w) (-1) ^+ high v c = (-1) ^+ high v (\sum_(c in w) c) :> rat.
Proof.
symmetry; apply: (big_morph (fun c => (-1) ^+ high v c)); last by rewrite high0r.
by move=> a b; rewrite highDr signr_addb.
Qed.

Lemma macwilliams_poly D : (N k)%:P * word_poly D = \sum_v run_poly v D.
Proof.
under eq_bigr do rewrite run_poly_product prod_over_subsets.
rewrite exchange_big word_poly_sum mulr_sumr big_mkcondr; apply: eq_bigr => w _ /=.
under [RHS]eq_bigr do rewrite big_split /= prodr_const -rmorph_prod product_of_signs.
by rewrite -mulr_suml -rmorph_sum orthogonality N_nat; case: ifP; rewrite ?mul0r.
Qed.

Lemma macwilliams_runs D i : N k * (A i D)%:R = \sum_v P i (weight v D)%:R (factors D).
Proof.
rewrite -coef_word_poly -coefCM macwilliams_poly coef_sum; apply: eq_bigr => v _.
by symmetry; apply: P_coef; rewrite subnKC ?weight_le.
Qed.

Lemma macwilliams D i : (A i D)%:R = equation_13 D i.
Proof.
apply: (canRL (mulfK (N_neq0 k))); rewrite mulrC macwilliams_runs.
by apply: (sum_by_value (fun j => P i j%:R (factors D))) => v _; rewrite addn1 ltnS weight_le.
Qed.
End MacWilliams.
