(* Binomial coefficients and Krawtchouk polynomials as coefficients of power series.
   A series is cut off at degree M, and [vanishes M p] says that p is 0 below that degree. *)
From MaVerify Require Import Base.

Implicit Types (p q r : {poly rat}) (a c : rat).

Lemma binom0 a : binom a 0 = 1.
Proof. by rewrite /binom big_geq. Qed.

Lemma binomS a i : binom a i.+1 = binom a i * ((a - i%:R) / (i%:R + 1)).
Proof. by rewrite /binom big_nat_recr. Qed.

Lemma successor_neq0 i : i%:R + 1 != 0 :> rat.
Proof. by rewrite -mulrSr pnatr_eq0. Qed.

Lemma binom_absorb a i : binom (a + 1) i.+1 = binom a i * ((a + 1) / (i%:R + 1)).
Proof.
elim: i => [|i IH]; first by rewrite binomS !binom0 subr0.
rewrite binomS IH binomS; have := successor_neq0 i.+1; rewrite [i.+1%:R]mulrSr => nonzero.
by field; rewrite nonzero successor_neq0.
Qed.

Lemma binom_pascal a i : binom (a + 1) i.+1 = binom a i.+1 + binom a i.
Proof. by rewrite binom_absorb binomS; field; rewrite successor_neq0. Qed.

Lemma binom_of0 i : binom 0 i.+1 = 0.
Proof. by rewrite /binom big_nat_recl // subrr !mul0r. Qed.

Lemma coef_power c (j : nat) i : ((1 + c%:P * 'X) ^+ j)`_i = c ^+ i * binom j%:R i.
Proof.
elim: j i => [|j IH] [|i]; rewrite ?expr0 ?coef1 ?binom0 ?binom_of0 ?mulr0 ?mulr1 //.
  by rewrite exprS mulrDl mul1r coefD -mulrA coefCM coefXM IH binom0 mulr0 addr0.
by rewrite exprS mulrDl mul1r coefD -mulrA coefCM coefXM !IH /= [j.+1%:R]mulrSr binom_pascal exprS; ring.
Qed.

Lemma coef_plus (j : nat) i : ((1 + 'X) ^+ j)`_i = binom j%:R i.
Proof. by rewrite -['X]mul1r coef_power expr1n mul1r. Qed.

Lemma coef_minus (j : nat) i : ((1 - 'X) ^+ j)`_i = (-1) ^+ i * binom j%:R i.
Proof. by rewrite -coef_power polyCN mulN1r. Qed.

Lemma sign_even u : (-1) ^+ (2 * u) = 1 :> rat.
Proof. by rewrite exprM sqrrN !expr1n. Qed.

Lemma sign_sub i s : (s <= i)%N -> (-1) ^+ (i - s) = (-1) ^+ i * (-1) ^+ s :> rat.
Proof. by move=> le; rewrite -signr_odd oddB // signr_addb !signr_odd. Qed.

Lemma P_coef i (j l : nat) n : n = (j + l)%:R -> P i j%:R n = ((1 - 'X) ^+ j * (1 + 'X) ^+ l)`_i.
Proof.
move=> ->; rewrite /P coefM addn1 big_mkord natrD [_ + l%:R]addrC addrK.
by apply: eq_bigr => s _; rewrite coef_minus coef_plus.
Qed.

Lemma P_at0 i n : P i 0 n = binom n i.
Proof.
rewrite /P addn1 big_nat_recl // big1 => [|s _]; last by rewrite binom_of0 mulr0 mul0r.
by rewrite binom0 subr0 subn0 addr0 !mul1r.
Qed.

(* Only the even terms of q count in an even term of p q, if q has no others. *)
Lemma coefM_even p q u : (forall i, odd i -> q`_i = 0) ->
  (p * q)`_(2 * u) = \sum_(0 <= l < u.+1) p`_(2 * u - 2 * l) * q`_(2 * l).
Proof.
move=> even_q; rewrite coefMr -(big_mkord xpredT (fun j => p`_(2 * u - j) * q`_j)).
move: {2 3}(2 * u)%N => top; elim: u => [|u IH]; first by rewrite !big_nat1.
rewrite [RHS]big_nat_recr //= -IH mulnS add2n 2?big_nat_recr //= (even_q (2 * u).+1) ?mulr0 ?addr0 //.
by rewrite /= oddM.
Qed.

Definition vanishes M p := forall i, (i < M)%N -> p`_i = 0.

Lemma vanishesD M p q : vanishes M p -> vanishes M q -> vanishes M (p + q).
Proof. by move=> p0 q0 i lt; rewrite coefD p0 ?q0 ?addr0. Qed.

Lemma vanishesM M r p : vanishes M p -> vanishes M (r * p).
Proof. by move=> p0 i lt; rewrite coefM big1 // => j _; rewrite p0 ?mulr0 //; lia. Qed.

Lemma lowest_term M r p : r`_0 = 1 -> vanishes M p -> (r * p)`_M = p`_M.
Proof.
move=> r1 p0; rewrite coefMr big_ord_recr /= subnn r1 mul1r big1 ?add0r // => j _.
by rewrite p0 ?mulr0.
Qed.

Lemma vanishes_cancel M r p : r`_0 = 1 -> vanishes M (r * p) -> vanishes M p.
Proof.
move=> r1 rp0; elim/ltn_ind => i IH lt; rewrite -(lowest_term r1) ?rp0 // => j ji.
exact/IH/(ltn_trans ji).
Qed.

Lemma square_power_coef0 j : ((1 - 'X ^+ 2) ^+ j : {poly rat})`_0 = 1.
Proof. by rewrite -horner_coef0 horner_exp hornerD hornerN hornerXn hornerC expr0n subr0 expr1n. Qed.

(* If multiplying by q raises the parameter of a series by 1, then q^m takes it from -m to 0. *)
Lemma raise_to_0 M q (series : rat -> {poly rat}) start (m : nat) :
  (forall a, vanishes M (q * series a - series (a + 1))) -> vanishes M (series 0 - start) ->
  vanishes M (q ^+ m * series (- m%:R) - start).
Proof.
move=> step at0; elim: m => [|m IH]; first by rewrite mul1r oppr0.
have := vanishesD (vanishesM (q ^+ m) (step (- m.+1%:R))) IH.
by rewrite {2}[m.+1%:R]mulrSr opprD subrK mulrBr addrA subrK mulrA -exprSr.
Qed.

(* (1 - z)^a *)
Definition minus_series M a : {poly rat} := \poly_(i < M) ((-1) ^+ i * binom a i).

Lemma minus_series_inverse M (m : nat) : vanishes M ((1 - 'X) ^+ m * minus_series M (- m%:R) - 1).
Proof.
apply: raise_to_0 => [a|] [|i] lt; rewrite ?mulrBl ?mul1r !coefB ?coefXM ?coef1 !coef_poly lt ?binom0 //=.
  by rewrite ltnW // binom_pascal exprS; ring.
by rewrite binom_of0 mulr0.
Qed.

Lemma P_series M u (j : nat) n : (2 * u < M)%N ->
  P (2 * u) j%:R n = ((1 + 'X) ^+ j * minus_series M (n - j%:R))`_(2 * u).
Proof.
move=> lt; rewrite /P coefM addn1 big_mkord; apply: eq_bigr => -[s le] _ /=.
rewrite coef_plus coef_poly (leq_ltn_trans (leq_subr _ _) lt) sign_sub // sign_even mul1r.
by rewrite mulrCA mulrA.
Qed.

(* (1 + z) (1 - z^2)^a *)
Definition paired_series M a : {poly rat} := \poly_(i < M) ((-1) ^+ i./2 * binom a i./2).

Lemma paired_series_inverse M (m : nat) : vanishes M ((1 - 'X ^+ 2) ^+ m * paired_series M (- m%:R) - (1 + 'X)).
Proof.
apply: raise_to_0 => [a|] [|[|i]] lt;
  rewrite ?mulrBl ?mul1r !coefB ?coefXnM ?coefD ?coef1 ?coefX !coef_poly lt ?binom0 //=.
  by rewrite subn2 /= (ltnW (ltnW lt)); move: i./2 => e; rewrite binom_pascal exprS; ring.
by rewrite binom_of0 mulr0.
Qed.
