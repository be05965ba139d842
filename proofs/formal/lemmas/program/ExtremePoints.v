(* The appendix from (27) on: the solution of (27), the value (29), and its minimum over the real l and g. *)
From MaVerify Require Import Base S0_Codes S0_Program MostFactors.

Section Count.
Variables (R : numFieldType) (k : nat).
Hypothesis k2 : (2 <= k)%N.

Lemma half_nat : 2 ^+ k / 2 = (2 ^ (k - 1))%:R :> R.
Proof. by rewrite -{1}(subnK (ltnW k2)) exprD natrX mulfK ?pnatr_eq0. Qed.

Lemma count_gt0 : 0 < 2 ^+ k / 2 - 1 :> R.
Proof. by rewrite half_nat subr_gt0 ltr1n -{1}(expn0 2) ltn_exp2l // subn_gt0. Qed.
End Count.

Section Solution.
Variables (R : numFieldType) (k n : nat) (l g : R).
Hypothesis differ : square n l != square n g.
Let determinant : square n g - square n l != 0.
Proof. by rewrite subr_eq0 eq_sym. Qed.

Lemma system_solved x_l x_g :
  system_27 k n l g x_l x_g <-> x_l = printed_x_l k n l g /\ x_g = - printed_x_g k n l g.
Proof.
rewrite /system_27 /printed_x_l /printed_x_g; move: (_ - 1) (_ * n%:R) determinant => count total.
by move: (square n l) (square n g) => a b nonzero; split=> [[<- <-] | [-> ->]]; split; field.
Qed.

Lemma value_at_solution x_l x_g : system_27 k n l g x_l x_g ->
  (n%:R - 2 * l) ^+ 4 * x_l + (n%:R - 2 * g) ^+ 4 * x_g = h_29 k n l g.
Proof. by case/system_solved => -> ->; rewrite /h_29 /printed_x_g -(mulNr (_ - _)) opprB !mulrA. Qed.

Hypothesis k2 : (2 <= k)%N.

Lemma cancelled : h_29 k n l g = h_cancelled k n l g.
Proof.
rewrite /h_29 /h_cancelled /repaired_minimum /mu !(exprM _ 2 2) -!/(square n _).
move: (_ - 1) (lt0r_neq0 (count_gt0 R k2)) (_ - n%:R) determinant => count positive m.
by move: (square n l) (square n g) => a b nonzero; field; rewrite positive nonzero.
Qed.
End Solution.

Section Minimum.
Variables (R : numFieldType) (k n : nat).
Hypothesis k2 : (2 <= k)%N.
Let count_neq0 := lt0r_neq0 (count_gt0 R k2).

Variable root : R.
Hypothesis is_root : root ^+ 2 = mu k n.

Lemma square_near e : square n (g_star n root + e) = (root - 2 * e) ^+ 2.
Proof. by rewrite /square /g_star; field. Qed.

Lemma square_g_star : square n (g_star n root) = mu k n.
Proof. by rewrite -[g_star _ _]addr0 square_near mulr0 subr0. Qed.

Lemma squares_differ : mu k n != 1 :> R -> square n (l_star n root) != square n (g_star n root).
Proof.
rewrite /l_star addrC square_near square_g_star -is_root -(subr_eq0 (_ ^+ 2) (root ^+ 2)).
have -> : (root - 2 * 1) ^+ 2 - root ^+ 2 = 4 * (1 - root) by ring.
by rewrite mulf_eq0 pnatr_eq0 subr_eq0; apply: contra_neq => <-; rewrite expr1n.
Qed.

Lemma cancelled_at_star l : h_cancelled k n l (g_star n root) = repaired_minimum k n.
Proof. by rewrite /h_cancelled square_g_star subrr mulr0 addr0. Qed.

Lemma value_at_star : mu k n != 1 :> R -> h_29 k n (l_star n root) (g_star n root) = repaired_minimum k n.
Proof. by move/squares_differ/cancelled => -> //; apply: cancelled_at_star. Qed.

Lemma system_at_star : system_27 k n (l_star n root) (g_star n root) 0 (2 ^+ k / 2 - 1).
Proof. by rewrite /system_27 mulr0 !add0r square_g_star divfK. Qed.

Lemma slope_in_l l g : has_slope (h_cancelled k n ^~ g) l
  (4 * (2 ^+ k / 2 - 1) * (n%:R - 2 * l) * (square n g - mu k n) : R).
Proof.
exists (- (4) * (2 ^+ k / 2 - 1) * (square n g - mu k n)) => e; rewrite /h_cancelled.
by move: (repaired_minimum _ _) (_ - 1) (mu _ _) (square n g) => least count m b; rewrite /square; ring.
Qed.

Lemma slope_in_g l g : has_slope (h_cancelled k n l) g
  (- (4) * (2 ^+ k / 2 - 1) * (n%:R - 2 * g) * (mu k n - square n l) : R).
Proof.
exists (4 * (2 ^+ k / 2 - 1) * (mu k n - square n l)) => e; rewrite /h_cancelled.
by move: (repaired_minimum _ _) (_ - 1) (mu _ _) (square n l) => least count m a; rewrite /square; ring.
Qed.

Lemma slope_at_star :
  has_slope (h_cancelled k n (l_star n root)) (g_star n root) (- (16) * (2 ^+ k / 2 - 1) * root * (root - 1)).
Proof.
congr has_slope: (slope_in_g (l_star n root) (g_star n root)).
by rewrite -is_root /square /l_star /g_star; move: (2 ^+ k / 2 - 1) => count; field.
Qed.

Lemma stationary : has_slope (h_cancelled k n ^~ (g_star n root)) (g_star n root) 0 /\
  has_slope (h_cancelled k n (g_star n root)) (g_star n root) 0.
Proof.
have := slope_in_l (g_star n root) (g_star n root); have := slope_in_g (g_star n root) (g_star n root).
by rewrite square_g_star subrr !mulr0.
Qed.
End Minimum.

Section Order.
Variables (R : realFieldType) (k n : nat).
Hypothesis k2 : (2 <= k)%N.
Let positive := count_gt0 R k2.

Lemma above_minimum (l g x_l x_g : R) : square n l != square n g -> system_27 k n l g x_l x_g ->
  0 <= x_l -> 0 <= x_g -> repaired_minimum k n <= h_29 k n l g.
Proof.
move=> differ [count total] l0 g0; rewrite cancelled // ler_addl /mu -total; move: positive; rewrite -count.
move: (square n l) (square n g) => a b sum_gt0.
have : 0 <= x_l * x_g * (a - b) ^+ 2 / (x_l + x_g) by rewrite divr_ge0 ?addr_ge0 // mulr_ge0 ?sqr_ge0 ?mulr_ge0.
by congr (0 <= _); field; apply: lt0r_neq0.
Qed.

Lemma saddle (root e : R) : root ^+ 2 = mu k n -> 0 < e < root ->
  h_cancelled k n (g_star n root + e) (g_star n root + e) < repaired_minimum k n /\
  repaired_minimum k n < h_cancelled k n (g_star n root - e) (g_star n root + e).
Proof.
move=> is_root /andP[e0 small]; rewrite gtr_addl ltr_addl !square_near -is_root -!mulrA pmulr_rlt0 // pmulr_rgt0 //.
have -> : root ^+ 2 - (root - 2 * - e) ^+ 2 = - (4 * e * (root + e)) by ring.
rewrite -[_ - root ^+ 2]opprB mulrNN mulrN oppr_lt0.
have -> : root ^+ 2 - (root - 2 * e) ^+ 2 = 4 * e * (root - e) by ring.
by rewrite !mulr_gt0 ?ltr0n ?subr_gt0 // addr_gt0 // (lt_trans e0).
Qed.
End Order.

Section Range.
Variables (R : numFieldType) (k n : nat).
Hypotheses (k2 : (2 <= k)%N) (range : 5 * N k / 16 < n%:R < H k - (M6 k)%:R).

Lemma range_inside : (1 < n)%N /\ (n + 1 < 2 ^ (k - 1))%N.
Proof.
have runs : (2 ^ 2 <= 2 ^ k)%N by rewrite leq_exp2l.
have some : (1 <= M6 k)%N by apply: varshamov_bound; rewrite // subn_gt0 (leq_trans _ runs).
move: range; rewrite share_lt // ltr_subr_addr /H /N half_nat // -natrD ltr_nat.
by move: (M6 k) (2 ^ k)%N (2 ^ (k - 1))%N runs some; clear; lia.
Qed.

Lemma mu_gt1 : 1 < mu k n :> R.
Proof.
rewrite ltr_pdivl_mulr ?count_gt0 // mul1r half_nat //; move: (2 ^ _)%N range_inside => half [n1 room].
by rewrite -(natrB _ (_ : 1 <= _)%N) -?natrB -?natrM ?ltr_nat; clear -n1 room; nia.
Qed.

Lemma mu_neq1 : mu k n != 1 :> R.
Proof. by rewrite gt_eqF ?mu_gt1. Qed.

Lemma printed_minimum_lt : printed_minimum k n < repaired_minimum k n :> R.
Proof.
have [/ltnW n0 room] := range_inside.
rewrite ltr_pmul2r ?invr_gt0 ?count_gt0 // ltr_pmul2r ?exprn_gt0 ?ltr0n // ltr_eexpr //.
by rewrite half_nat // ltr_subr_addl -(natrD _ n 1) ltr_nat.
Qed.

Lemma slope_neq0 (root : R) : root ^+ 2 = mu k n -> - (16) * (2 ^+ k / 2 - 1) * root * (root - 1) != 0.
Proof.
move=> is_root; rewrite !mulf_neq0 ?oppr_eq0 ?pnatr_eq0 ?(lt0r_neq0 (count_gt0 R k2)) // ?subr_eq0.
  by apply: contraTneq mu_gt1 => zero; rewrite -is_root zero expr0n ltr10.
by apply: contra_neq mu_neq1 => one; rewrite -is_root one expr1n.
Qed.
End Range.
