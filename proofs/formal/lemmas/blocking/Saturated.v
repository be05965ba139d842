(* The words of a design from those of all other columns: A_i(D) = C_i + sum over j of C_ij A_j(others).
   The C_ij turn the term of a run in the MacWilliams identity for the other columns into its term for D. *)
From MaVerify Require Import Base Words Characters Series MacWilliams Even Complement.

Section Quotient.
Variables (M : nat) (q start : {poly rat}) (series : rat -> {poly rat}).
Hypothesis step : forall a, vanishes M (q * series a - series (a + 1)).
Hypothesis inverse : forall m : nat, vanishes M (q ^+ m * series (- m%:R) - start).

Lemma series_quotient (p m : nat) : vanishes M (q ^+ m * series (p%:R - m%:R) - q ^+ p * start).
Proof.
elim: p => [|p IH]; first by rewrite sub0r mul1r.
have := vanishesD (vanishesM q IH) (vanishesM (- q ^+ m) (step (p%:R - m%:R))).
rewrite [p.+1%:R]mulrSr [p%:R + 1 - _]addrAC exprS; congr (vanishes M).
by move: (series _) (series _) (q ^+ m) (q ^+ p) => *; ring.
Qed.
End Quotient.

Lemma minus_series_step M a : vanishes M ((1 - 'X) * minus_series M a - minus_series M (a + 1)).
Proof.
case=> [|i] lt; rewrite mulrBl mul1r !coefB coefXM !coef_poly lt ?binom0 //=.
by rewrite ltnW // binom_pascal exprS; ring.
Qed.

Lemma paired_series_step M a : vanishes M ((1 - 'X ^+ 2) * paired_series M a - paired_series M (a + 1)).
Proof.
case=> [|[|i]] lt; rewrite mulrBl mul1r !coefB coefXnM !coef_poly lt ?binom0 //=.
by rewrite subn2 /= (ltnW (ltnW lt)); move: i./2 => e; rewrite binom_pascal exprS; ring.
Qed.

(* Both sides are (1 + z)^w (1 - z)^(a + w - b - 1). *)
Lemma mirrored_series M (w a b : nat) : vanishes M
  (paired_series M (w%:R - b.+1%:R) * ((1 - 'X) ^+ a * (1 + 'X) ^+ b)
   - (1 + 'X) ^+ w * minus_series M ((a + w)%:R - b.+1%:R)).
Proof.
apply: (vanishes_cancel (square_power_coef0 b.+1)).
have paired := series_quotient (@paired_series_step M) (@paired_series_inverse M) w b.+1.
have minus := series_quotient (@minus_series_step M) (@minus_series_inverse M) (a + w) b.+1.
have := vanishesD (vanishesM ((1 - 'X) ^+ a * (1 + 'X) ^+ b) paired)
  (vanishesM (- ((1 + 'X) ^+ w * (1 + 'X) ^+ b.+1)) minus).
congr (vanishes M); move: (paired_series _ _) (minus_series _ _) => K L.
rewrite one_minus_square; move: (1 - 'X) (1 + 'X) => q p; rewrite !exprMn exprD (exprS p).
by move: (q ^+ b.+1) (q ^+ a) (q ^+ w) (p ^+ b) (p ^+ w) => *; ring.
Qed.

Lemma P_mirrored k n i (w a b : nat) : H k = (a + w)%:R -> n - H k = w%:R - b.+1%:R ->
  P i w%:R n = \sum_(0 <= j < i.+1) C2 k n i j * ((1 - 'X) ^+ a * (1 + 'X) ^+ b)`_j.
Proof.
move=> half excess; have := mirrored_series w a b (ltnSn i); rewrite coefB -excess => /subr0_eq same.
have rest : (a + w)%:R - b.+1%:R = n - w%:R by rewrite -half -(subrK (H k) n) excess; ring.
transitivity ((-1) ^+ i * ((1 + 'X) ^+ w * minus_series i.+1 (n - w%:R))`_i).
  rewrite /P coefM addn1 big_mkord mulr_sumr; apply: eq_bigr => -[s le] _ /=.
  by rewrite coef_plus coef_poly ltnS leq_subr sign_sub // mulrCA -!mulrA signrMK mulrCA.
rewrite -rest -same coefMr big_mkord mulr_sumr; apply: eq_bigr => j _.
rewrite coef_poly ltnS leq_subr /C2 -divn2 sign_sub ?mulrA //.
exact: leq_trans (leq_div _ _) (leq_subr _ _).
Qed.

Section Saturated.
Variables (k : nat) (D : design k) (i : nat).
Hypotheses (k0 : (0 < k)%N) (nonzero : 0 \notin D).
Local Notation others := (~: (0 |: D)).
Local Notation n := (factors D).

Let sizes : (#|D| + #|others|).+1 = (2 ^ k)%N.
Proof. by rewrite -card_columns -(cardsC (0 |: D)) cardsU1 nonzero. Qed.

Lemma weight_others v : (weight v others + weight v D = #|maximal_even v|)%N.
Proof.
rewrite /weight !card_as_sum -big_split; apply: eq_bigr => c _; rewrite !inE.
by case: eqP => [-> | _]; rewrite ?high0r ?andbF //; case: (c \in D); case: (high v c).
Qed.

Lemma mirrored_run v (w : nat) : (2 * (weight v others + w) = 2 ^ k)%N ->
  \sum_(0 <= j < i.+1) C2 k n i j * (run_poly v others)`_j = P i w%:R n.
Proof.
move=> half; have halfE : H k = (weight v others + w)%:R by rewrite /H N_nat -half natrM mulrC mulKf.
apply/esym/P_mirrored => //; apply/eqP; rewrite halfE subr_eq addrAC eq_sym subr_eq -!natrD eqr_nat.
by move: #|D| #|others| (weight v others) sizes half (weight_le v others); clear; lia.
Qed.

Lemma words_from_others : (A i D)%:R = C k n i + \sum_(0 <= j < i.+1) C2 k n i j * (A j others)%:R.
Proof.
apply: (mulfI (N_neq0 k)); rewrite mulrDr [N k * C _ _ _]mulrC (divfK (N_neq0 k)) macwilliams_runs mulr_sumr.
under [X in _ = _ + X]eq_bigr do rewrite mulrCA -coef_word_poly -coefCM macwilliams_poly coef_sum mulr_sumr.
rewrite [X in _ = _ + X]exchange_big (bigD1 0) // [X in _ = _ + X](bigD1 0) //= weight0 addrA; congr (_ + _).
  have [v /card_maximal_even half] := some_column k0.
  by rewrite (@mirrored_run _ #|maximal_even v|) ?weight0 // /H N_nat -half natrM mulrC mulKf // subrK.
by apply: eq_bigr => v /card_maximal_even; rewrite -weight_others => /mirrored_run.
Qed.
End Saturated.
