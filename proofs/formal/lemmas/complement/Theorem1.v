(* Theorem 1 as repaired. Each term of (7) is a coefficient of a product of series, and the sum of those products is
   W_D by the complement identity. *)
From MaVerify Require Import Base Words Series MacWilliams Even Complement.

Section Constants.
Variables (k : nat) (k2 : (2 <= k)%N).
Let quarter := (2 ^ (k - 2))%N.

(* The terms of the MacWilliams identity for PG(k - 2, 2): the run 0, and any other run. *)
Definition zero_run : {poly rat} := (1 + 'X) ^+ (2 * quarter - 1).
Definition other_run : {poly rat} := (1 - 'X) ^+ quarter * (1 + 'X) ^+ (quarter - 1).
Definition alpha_poly := (H k)^-1%:P * (zero_run - other_run).
Definition gamma_poly := alpha_poly + other_run.

Let quarter_gt0 : (0 < quarter)%N. Proof. exact: expn_gt0. Qed.

Lemma H_minus_1 : H k - 1 = (2 * quarter - 1)%:R.
Proof. by rewrite H_nat // natrB // muln_gt0. Qed.

Lemma coef_other_run s : other_run`_s = P s (H k / 2) (H k - 1).
Proof.
have -> : H k / 2 = quarter%:R by rewrite H_nat // natrM mulrC mulKf.
by symmetry; apply: P_coef; rewrite H_minus_1; congr _%:R; lia.
Qed.

Lemma coef_alpha s : alpha_poly`_s = repaired_alpha k s.
Proof. by rewrite coefCM mulrC coefB coef_plus -H_minus_1 coef_other_run. Qed.

Lemma coef_gamma s : gamma_poly`_s = gamma k s.
Proof.
rewrite coefD coef_alpha coef_other_run /repaired_alpha /gamma.
by move: (H k) (H_neq0 k) (binom (H k - 1) s) (P s (H k / 2) (H k - 1)) => h nonzero b p; field.
Qed.

Lemma zero_run_power : (1 + 'X) * zero_run = (1 + 'X) ^+ (2 * quarter).
Proof. by rewrite -exprS; congr (_ ^+ _); lia. Qed.

Lemma other_run_power : (1 + 'X) * other_run = (1 - 'X ^+ 2) ^+ quarter.
Proof. by rewrite mulrCA -exprS subn1 prednK // -exprMn one_minus_square. Qed.
End Constants.

Lemma first_values k : [/\ repaired_alpha k 0 = 0, gamma k 0 = 1, gamma k 1 = 0 & gamma k 2 = 0].
Proof.
rewrite /repaired_alpha /gamma /P /binom unlock /=; move: (H k) (H_neq0 k) => h nonzero.
by split; field.
Qed.

Lemma regroup (R : comRingType) (a o w e h : R) : (a + o) * w + a * (h * e - w) = o * (w - e) + (h * a + o) * e.
Proof. by ring. Qed.

Section Coefficient.
Variables (k : nat) (D D' : design k) (u : nat).
Hypotheses (k2 : (2 <= k)%N) (pair : complementary D D') (u2 : (2 <= u)%N).
Local Notation n := (factors D).
Local Notation M := (2 * u).+1.

Let minus_m : n - H k = - #|D'|%:R.
Proof. by rewrite (complementary_H pair) opprD addNKr. Qed.

Let sizes : (2 * 2 ^ (k - 2) = #|D| + #|D'|)%N.
Proof. by apply/eqP; rewrite -(eqr_nat [numDomainType of rat]) -H_nat // (complementary_H pair) natrD. Qed.

(* The series of the C_i, and that of the C_ij. *)
Definition C_poly := (N k)^-1%:P * ((1 - 'X) ^+ #|D| - (1 + 'X) ^+ (2 * 2 ^ (k - 2)) * minus_series M (- #|D'|%:R)).
Definition K := paired_series M (- #|D'|%:R).

(* The even sets of columns of D' that are not words. *)
Definition non_words := (H k)%:P * constant_runs k #|D'| - word_poly D'.

Lemma coef_C : C_poly`_(2 * u) = C k n (2 * u).
Proof.
rewrite coefCM mulrC coefB coef_minus sign_even mul1r /C P_at0 H_nat //.
by rewrite (@P_series M) // -H_nat // minus_m.
Qed.

Lemma coef_K j : K`_(2 * u - j) = C2 k n (2 * u) j.
Proof.
rewrite coef_poly ltnS leq_subr /C2 minus_m -divn2 sign_sub ?sign_even ?mul1r //.
exact: leq_trans (leq_div _ _) (leq_subr _ _).
Qed.

Lemma C2_last : C2 k n (2 * u) (2 * u) = 1.
Proof. by rewrite /C2 subnn div0n subn0 sign_even binom0. Qed.

Lemma coef_non_words i : non_words`_i = if odd i then 0 else binom (H k - n) i - (A i D')%:R.
Proof.
rewrite coefB !coefCM coefD coef_plus coef_minus coef_word_poly -signr_odd -(complement_factors pair) N_double.
case: ifP => [/(complementary_even (complementary_sym pair)) -> | _]; rewrite /factors /=.
  by rewrite mulN1r subrr !mulr0 subr0.
by move: (H k) (H_neq0 k) (binom _ _) => h nonzero b; field.
Qed.

Lemma coef_K_times p j : (K * p)`_(2 * u - j) = \sum_(0 <= t < (2 * u - j).+1) C2 k n (2 * u) (t + j) * p`_t.
Proof. by rewrite coefMr big_mkord; apply: eq_bigr => t _; rewrite -coef_K addnC subnDA. Qed.

Lemma bracket (p : {poly rat}) count l : (l < u)%N -> (forall t, p`_t = count t) ->
  (K * p)`_(2 * u - 2 * l) =
  \sum_(1 <= t < 2 * u - 2 * l) C2 k n (2 * u) (t + 2 * l) * count t + count (2 * (u - l))%N
  + C2 k n (2 * u) (2 * l) * count 0%N.
Proof.
move=> lu coef; rewrite coef_K_times; under eq_bigr do rewrite coef.
rewrite big_ltn // addrC big_nat_recr /=; last by lia.
by rewrite subnK ?C2_last ?mul1r ?mulnBr //; lia.
Qed.

Lemma last_bracket p : (K * p)`_(2 * u - 2 * u) = p`_0.
Proof. by rewrite coef_K_times subnn big_nat1 C2_last mul1r. Qed.

Lemma first_bracket : (K * gamma_poly k)`_(2 * u - 0) = C2 k n (2 * u) 0 + repaired_gamma_sum k n u.
Proof.
have [_ gamma0 gamma1 gamma2] := first_values k.
rewrite coef_K_times subn0; under eq_bigr do rewrite coef_gamma // addn0.
rewrite /repaired_gamma_sum addn1; do 3 (rewrite big_ltn; last by lia).
by rewrite gamma0 gamma1 gamma2 !mulr0 !add0r mulr1.
Qed.

Lemma alpha_terms : (K * alpha_poly k * non_words)`_(2 * u) =
  \sum_(1 <= l < u)
    (\sum_(1 <= t < 2 * u - 2 * l) C2 k n (2 * u) (t + 2 * l) * repaired_alpha k t + repaired_alpha k (2 * (u - l)))
    * (binom (H k - n) (2 * l) - (A (2 * l) D')%:R).
Proof.
have [alpha0 _ _ _] := first_values k.
rewrite coefM_even => [|i odd_i]; last by rewrite coef_non_words odd_i.
rewrite big_nat_recr //= last_bracket coef_alpha // alpha0 mul0r addr0 (big_ltn (ltnW u2)).
rewrite coef_non_words /= binom0 A0 subrr mulr0 add0r; apply: eq_big_nat => l /andP[_ lu].
by rewrite (bracket lu (coef_alpha k2)) alpha0 mulr0 addr0 coef_non_words oddM.
Qed.

Lemma gamma_terms : (K * gamma_poly k * word_poly D')`_(2 * u) =
  C2 k n (2 * u) 0 + repaired_gamma_sum k n u + (A (2 * u) D')%:R
  + \sum_(2 <= l < u)
      (\sum_(1 <= t < 2 * u - 2 * l) C2 k n (2 * u) (t + 2 * l) * gamma k t + gamma k (2 * (u - l))
       + C2 k n (2 * u) (2 * l)) * (A (2 * l) D')%:R.
Proof.
have [_ gamma0 _ _] := first_values k.
rewrite coefM_even => [|i odd_i]; last by rewrite coef_word_poly (complementary_even (complementary_sym pair)).
rewrite big_nat_recr //= last_bracket coef_gamma // gamma0 mul1r (big_ltn (ltnW u2)) (big_ltn u2).
rewrite !coef_word_poly A0 A2 mulr1 mulr0 add0r first_bracket addrAC; congr (_ + _).
by apply: eq_big_nat => l /andP[_ lu]; rewrite (bracket lu (coef_gamma k2)) gamma0 mulr1 coef_word_poly.
Qed.

Lemma coef_right_side :
  (C_poly + (K * gamma_poly k * word_poly D' + K * alpha_poly k * non_words))`_(2 * u) =
  repaired_7 k n (fun i => A i D') u.
Proof. by rewrite coefD coef_C coefD gamma_terms alpha_terms [X in _ + X]addrAC !addrA. Qed.

(* What K multiplies, with the factor 1 + z of K. *)
Lemma inner_sum : (1 + 'X) * (gamma_poly k * word_poly D' + alpha_poly k * non_words) =
  (1 - 'X ^+ 2) ^+ #|D'| * (word_poly D - constant_runs k #|D|) + (1 + 'X) ^+ (#|D| + #|D'|) * constant_runs k #|D'|.
Proof.
rewrite complement_poly // -sizes -zero_run_power // -other_run_power // /gamma_poly /non_words.
have -> : zero_run k = (H k)%:P * alpha_poly k + other_run k.
  by rewrite mulrA -polyCM (mulfV (H_neq0 k)) mul1r subrK.
by rewrite -2!(mulrA (1 + 'X)) -mulrDr; congr (_ * _); apply: regroup.
Qed.

Lemma right_side_series :
  vanishes M (C_poly + (K * gamma_poly k * word_poly D' + K * alpha_poly k * non_words) - word_poly D).
Proof.
apply: (vanishes_cancel (square_power_coef0 #|D'|)); rewrite -![K * _ * _]mulrA -mulrDr.
move: (_ * word_poly D' + _) inner_sum => inner innerE.
have := vanishesD (vanishesM inner (@paired_series_inverse M #|D'|))
  (vanishesM (- (N k)^-1%:P * (1 + 'X) ^+ (#|D| + #|D'|) * (1 + 'X) ^+ #|D'|) (@minus_series_inverse M #|D'|)).
congr (vanishes M); rewrite [inner * _]mulrBr [inner * (1 + _)]mulrC innerE /C_poly -/K /constant_runs sizes.
rewrite one_minus_square exprMn exprD; set p := 1 + 'X; set q := 1 - 'X; set inverse := minus_series _ _.
by move: K (word_poly D) (N k)^-1%:P (p ^+ #|D|) (p ^+ #|D'|) (q ^+ #|D|) (q ^+ #|D'|) => *; ring.
Qed.

Lemma repaired_equation_7 : (A (2 * u) D)%:R = repaired_7 k n (fun i => A i D') u.
Proof.
by rewrite -coef_right_side -coef_word_poly; apply/esym/subr0_eq; rewrite -coefB right_side_series.
Qed.
End Coefficient.
