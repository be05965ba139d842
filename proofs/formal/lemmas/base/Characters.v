(* The level of a column in a run is linear in both; the signs (-1)^level are orthogonal. *)
From MaVerify Require Import Base Words.

Section Balance.
Variables (G : finZmodType) (h : G -> bool) (y : G).
Hypotheses (h_add : {morph h : a b / a + b >-> a (+) b}) (h_y : h y).

Lemma signs_cancel (R : numDomainType) : \sum_x (-1) ^+ h x = 0 :> R.
Proof.
apply/eqP; rewrite -eqNr -sumrN [X in _ == X](reindex_inj (addrI y)); apply/eqP/eq_bigr => x _.
by rewrite h_add h_y signrN.
Qed.
End Balance.

Lemma sum_signs (T : finType) (h : T -> bool) : \sum_x (-1) ^+ h x = #|T|%:R - 2 * #|[set x | h x]|%:R :> int.
Proof.
rewrite card_as_sum natr_sum mulr_sumr -sumr_const -sumrB.
by apply: eq_bigr => x _; case: (h x).
Qed.

Section Levels.
Context {k : nat}.
Implicit Types (v c : column k).

Lemma highC v c : high v c = high c v.
Proof. by congr (_ == _); apply: eq_bigr => i _; rewrite mulrC. Qed.

Lemma highDr v : {morph high v : a b / a + b >-> a (+) b}.
Proof.
move=> a b; rewrite /high; under eq_bigr do rewrite mxE mulrDr.
rewrite big_split /=; set x := \sum_i _; set y := \sum_i _.
by case: (bit_cases x) (bit_cases y) => -> [] ->.
Qed.

Lemma highDl c : {morph high^~ c : a b / a + b >-> a (+) b}.
Proof. by move=> a b; rewrite /= !(highC _ c) highDr. Qed.

Lemma high0r v : high v 0 = false.
Proof. by rewrite -(addr0 0) highDr addbb. Qed.

Lemma high0l c : high 0 c = false.
Proof. by rewrite highC high0r. Qed.

Lemma some_high v : v != 0 -> exists c, high v c.
Proof.
case/rV0Pn => i nonzero; exists (delta_mx 0 i); rewrite /high (bigD1 i) //= big1 => [|j /negPf other].
  by rewrite mxE !eqxx mulr1 addr0; case: (bit_cases (v 0 i)) nonzero => ->.
by rewrite mxE other andbF mulr0.
Qed.

Lemma high_neq0 v c : high v c -> v != 0.
Proof. by apply: contraTneq => ->; rewrite high0l. Qed.

Lemma orthogonality (R : numDomainType) c : \sum_v (-1) ^+ high v c = (if c == 0 then (2 ^ k)%:R else 0) :> R.
Proof.
have [-> | /some_high[v]] := eqVneq c 0; last by rewrite highC => high_v; apply: signs_cancel (highDl c) high_v R.
by under eq_bigr do rewrite high0r; rewrite sumr_const card_columns.
Qed.

Lemma card_maximal_even v : v != 0 -> (2 * #|maximal_even v| = 2 ^ k)%N.
Proof.
case/some_high => c /(signs_cancel (highDr v)) /(_ [numDomainType of int]).
by rewrite sum_signs card_columns -/(maximal_even v); move: #|_| => size; lia.
Qed.

(* Two different hyperplanes cut the columns into four equal parts. *)
Lemma weight_maximal_even v v0 : v0 != 0 -> v != 0 -> v != v0 -> (4 * weight v (maximal_even v0) = 2 ^ k)%N.
Proof.
rewrite -[v == v0]add_eq0 => /card_maximal_even + /card_maximal_even + /card_maximal_even.
suff : (#|maximal_even (v + v0)| + 2 * weight v (maximal_even v0) = #|maximal_even v| + #|maximal_even v0|)%N by lia.
rewrite /weight !card_as_sum big_distrr -!big_split; apply: eq_bigr => c _ /=.
by rewrite highDl inE; case: (high v c); case: (high v0 c).
Qed.

Lemma parseval (T : finType) (place : T -> column k) (S : {pred T}) (f : T -> bool) : injective place ->
  \sum_v (\sum_(x in S) (-1) ^+ (f x (+) high v (place x))) ^+ 2 = (2 ^ k * #|S|)%:R :> int.
Proof.
move=> inj; under eq_bigr do rewrite expr2 big_distrlr /=.
rewrite exchange_big natrM mulr_natr -sumr_const; apply: eq_bigr => x xS /=; rewrite exchange_big /=.
under eq_bigr => y _.
  under eq_bigr do rewrite -signr_addb addbACA -highDr signr_addb.
  rewrite -mulr_sumr orthogonality add_eq0 (inj_eq inj); over.
rewrite (bigD1 x) //= eqxx addbb mul1r big1 ?addr0 // => y /andP[_].
by rewrite eq_sym => /negPf ->; rewrite mulr0.
Qed.
End Levels.

Lemma high_row_mx m n (v c : column m) (v' c' : column n) :
  high (row_mx v v') (row_mx c c') = high v c (+) high v' c'.
Proof.
rewrite /high big_split_ord /=; under eq_bigr do rewrite !row_mxEl.
under [X in _ + X]eq_bigr do rewrite !row_mxEr.
set x := \sum_i _; set y := \sum_i _.
by case: (bit_cases x) (bit_cases y) => -> [] ->.
Qed.
