(* The libraries that every proof uses, and a few facts on finite sets and on N and H. *)
From mathcomp Require Export all_ssreflect ssralg ssrnum ssrint finalg zmodp matrix poly rat.
From mathcomp Require Export zify ring.
From MaVerify Require Export S0_Formulas.
Export Order.TTheory GRing.Theory Num.Theory.
#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
#[export] Unset Printing Implicit Defensive.
Open Scope ring_scope.

Lemma subset_of_size (T : finType) (S : {set T}) m : (m <= #|S|)%N -> exists2 B : {set T}, B \subset S & #|B| = m.
Proof.
move=> small; have : (0 < #|[set B : {set T} | B \subset S & #|B| == m]|)%N by rewrite cards_draws bin_gt0.
by case/card_gt0P => B /[!inE] /andP[sub /eqP size]; exists B.
Qed.

Lemma card_as_sum (T : finType) (p : pred T) : #|[set x | p x]| = (\sum_x p x)%N.
Proof. by rewrite -sum1dep_card big_mkcond; apply: eq_bigr => x _; case: (p x). Qed.

Lemma sum_by_value (R : ringType) (T : finType) (p : pred T) (value : T -> nat) (f : nat -> R) bound :
  (forall x, p x -> value x < bound)%N ->
  \sum_(x | p x) f (value x) = \sum_(0 <= j < bound) f j * #|[set x | p x & value x == j]|%:R.
Proof.
move=> below; under [RHS]eq_bigr do rewrite -sum1dep_card natr_sum mulr_sumr big_mkcondr /=.
rewrite exchange_big; apply: eq_bigr => x /below lt /=; rewrite big_mkord -big_mkcond /=.
by rewrite (big_pred1 (Ordinal lt)) ?mulr1 // => j; rewrite /= eq_sym.
Qed.

Lemma prod_over_subsets (R : comRingType) (T : finType) (S : {set T}) (f : T -> R) :
  \prod_(x in S) (1 + f x) = \sum_(w : {set T} | w \subset S) \prod_(x in w) f x.
Proof.
pose g x (chosen : bool) := if chosen then (if x \in S then f x else 0) else 1.
transitivity (\prod_x \sum_chosen g x chosen).
  by rewrite big_mkcond; apply: eq_bigr => x _; rewrite big_bool /=; case: ifP; rewrite ?add0r // addrC.
rewrite bigA_distr_bigA (reindex (fun w : {set T} => [ffun x => x \in w])) /=; last first.
  by exists (fun h : {ffun T -> bool} => [set x | h x]) => w _; [apply/setP | apply/ffunP] => x; rewrite !(inE, ffunE).
rewrite [RHS]big_mkcond; apply: eq_bigr => w _; case: (boolP (w \subset S)) => [/subsetP sub | /subsetPn[x xw xS]].
  by rewrite [RHS]big_mkcond; apply: eq_bigr => x _; rewrite ffunE /g; case: ifP => // /sub ->.
by rewrite (bigD1 x) //= ffunE xw /= (negPf xS) mul0r.
Qed.

Lemma N_nat k : N k = (2 ^ k)%:R.
Proof. by rewrite natrX. Qed.

Lemma N_gt0 k : 0 < N k.
Proof. exact: exprn_gt0. Qed.

Lemma N_neq0 k : N k != 0.
Proof. exact/lt0r_neq0/N_gt0. Qed.

Lemma N_double k : N k = 2 * H k.
Proof. by rewrite /H; field. Qed.

Lemma H_neq0 k : H k != 0.
Proof. by rewrite mulf_neq0 ?N_neq0. Qed.

Lemma H_nat k : (2 <= k)%N -> H k = (2 * 2 ^ (k - 2))%:R.
Proof. by move=> k2; rewrite /H /N -{1}(subnK k2) exprD natrM natrX; field. Qed.

Lemma share_lt k (a b n : nat) : (0 < b)%N -> (a%:R * N k / b%:R < n%:R) = (a * 2 ^ k < n * b)%N.
Proof. by move=> b0; rewrite ltr_pdivr_mulr ?ltr0n // N_nat -!natrM ltr_nat. Qed.
