(* The linear program (20)-(21), solved. No square (n - 2j)^2 lies between the two that are next to their mean mu, so
   no point does better than the one that lives on those two. *)
From MaVerify Require Import Base S0_Program ExtremePoints.

Lemma sum_one_index (R : zmodType) (f : nat -> R) m n i :
  \sum_(m <= j < n | j == i) f j = if (m <= i < n)%N then f i else 0.
Proof.
rewrite (eq_bigr (fun=> f i)) => [|j /eqP -> //].
by rewrite big_const_seq (count_uniq_mem i (iota_uniq _ _)) mem_index_iota; case: ifP; rewrite /= ?addr0.
Qed.

(* The square of n - 2g is at most a bound, and that of n - 2g + 2 above it. So it is for t. *)
Lemma same_neighbour n g t : odd t = odd n -> (1 <= g <= n %/ 2)%N ->
  (t ^ 2 < (n - 2 * g.-1) ^ 2)%N -> ((n - 2 * g) ^ 2 < (t + 2) ^ 2)%N -> t = (n - 2 * g)%N /\ (t + 2 = n - 2 * g.-1)%N.
Proof. by rewrite !ltn_sqr; lia. Qed.

Section Optimum.
Variables (R : realFieldType) (k n : nat).
Implicit Types x y : nat -> R.
Local Notation count := (2 ^+ k / 2 - 1 : R).
Local Notation total := ((2 ^+ k / 2 - n%:R) * n%:R : R).
Local Notation chord := (@chord R k n).
Local Notation s j := (square n (j%:R : R)).

Lemma objectiveB (h h' : R) : objective k n h - objective k n h' = (h - h') / (12 * 2 ^+ k).
Proof. by rewrite /objective opprD addrACA subrr add0r -mulrBl. Qed.

Lemma objective_le (h h' : R) : (objective k n h <= objective k n h') = (h <= h').
Proof. by rewrite ler_add2l ler_pmul2r // invr_gt0 mulr_gt0 ?exprn_gt0 ?ltr0n. Qed.

Lemma square_nat j : (j <= n %/ 2)%N -> s j = ((n - 2 * j) ^ 2)%:R.
Proof. by move=> small; rewrite natrX natrB ?natrM //; lia. Qed.

Lemma square_le i j : (i <= n %/ 2)%N -> (j <= n %/ 2)%N -> (s j <= s i) = (i <= j)%N.
Proof. by move=> small_i small_j; rewrite !square_nat // ler_nat leq_exp2r //; lia. Qed.

Lemma square_neq l g : (l < g <= n %/ 2)%N -> s l != s g.
Proof. by move=> range; rewrite eq_le square_le; lia. Qed.

Lemma weighted_ge0 x (f : nat -> R) : feasible k n x -> (forall j, (1 <= j <= n %/ 2)%N -> 0 <= f j) ->
  0 <= \sum_(1 <= j < n %/ 2 + 1) f j * x j.
Proof. by case=> x0 _ f0; rewrite big_nat addn1 sumr_ge0 // => j range; rewrite mulr_ge0 ?x0 ?f0. Qed.

Lemma weighted_quadratic x a b c : feasible k n x ->
  \sum_(1 <= j < n %/ 2 + 1) (a * s j ^+ 2 + b * s j + c) * x j = a * folded_sum n 4 x + b * total + c * count.
Proof.
case=> _ [<- <-]; rewrite !mulr_sumr -!big_split; apply: eq_bigr => j _ /=.
by rewrite /square; move: (_ - _) (x j) => t x_j; ring.
Qed.


Lemma above_chord x g : feasible k n x -> (g <= n %/ 2)%N -> chord (s g.-1) (s g) <= folded_sum n 4 x.
Proof.
move=> is_feasible small; rewrite -subr_ge0 /S0_Program.chord opprB addrA addrAC -mulNr -[folded_sum _ _ _]mul1r.
rewrite -weighted_quadratic //; apply: weighted_ge0 => // j /andP[_ small_j].
have -> (t a b : R) : 1 * t ^+ 2 + - (a + b) * t + a * b = (t - a) * (t - b) by ring.
by case: (ltnP j g) => side; [apply: mulr_ge0 | apply: mulr_le0]; rewrite ?subr_ge0 ?subr_le0 square_le //; lia.
Qed.

Hypothesis k2 : (2 <= k)%N.
Let positive := count_gt0 R k2.
Let total_mu : total = mu k n * count.
Proof. by rewrite divfK ?lt0r_neq0. Qed.

Lemma mean_inside x : feasible k n x -> [/\ (0 < n %/ 2)%N, s (n %/ 2) <= mu k n & mu k n <= s 1%N].
Proof.
move=> is_feasible; have some : (0 < n %/ 2)%N.
  by case: is_feasible positive => _ [<- _]; rewrite /folded_sum; case: (n %/ 2)%N; rewrite // big_geq ?ltxx.
split; rewrite // -subr_ge0 -(pmulr_lge0 _ positive) mulrBl -total_mu.
  have := weighted_quadratic 0 1 (- s (n %/ 2)) is_feasible; rewrite mul0r add0r mul1r mulNr => <-.
  by apply: weighted_ge0 => // j /andP[_ small]; rewrite mul0r add0r mul1r subr_ge0 square_le.
have := weighted_quadratic 0 (-1) (s 1%N) is_feasible; rewrite mul0r add0r mulN1r addrC => <-.
by apply: weighted_ge0 => // j /andP[first small]; rewrite mul0r add0r mulN1r addrC subr_ge0 square_le.
Qed.

Lemma neighbours x : feasible k n x -> exists2 g, (1 <= g <= n %/ 2)%N & s g <= mu k n < s g.-1.
Proof.
case/mean_inside => some last first.
have [|g below least] := @ex_minnP (fun g => s g <= mu k n); first by exists (n %/ 2)%N.
have g0 : (0 < g)%N by case: g below {least} => // /le_trans /(_ first); rewrite square_le.
by exists g; rewrite ?g0 ?least // below ltNge; apply/negP => /least; lia.
Qed.

Definition two_point g (x_l x_g : R) j := if j == g then x_g else if j == g.-1 then x_l else 0.

Lemma two_point_sum g x_l x_g p : (1 <= g <= n %/ 2)%N -> (g = 1%N -> x_l = 0) ->
  folded_sum n p (two_point g x_l x_g) = (n%:R - 2 * g.-1%:R) ^+ p * x_l + (n%:R - 2 * g%:R) ^+ p * x_g.
Proof.
move=> range edge; pose term (j : nat) (z : R) := (n%:R - 2 * j%:R) ^+ p * z.
transitivity (\sum_(1 <= j < n %/ 2 + 1 | j == g.-1) term j x_l + \sum_(1 <= j < n %/ 2 + 1 | j == g) term j x_g).
  rewrite 2!(big_mkcond (pred1 _)) -big_split; apply: eq_bigr => j _; rewrite /two_point /=.
  have [-> | _] := eqVneq j g; last by case: ifP; rewrite ?mulr0 addr0.
  by rewrite ifF ?add0r //; lia.
rewrite 2!sum_one_index addn1 !ltnS range; case: ifP => // outside.
by rewrite edge ?mulr0 //; lia.
Qed.

Lemma solution_on_neighbours x g : feasible k n x -> (1 <= g <= n %/ 2)%N -> s g <= mu k n < s g.-1 ->
  exists x_l x_g, let y := two_point g x_l x_g in
    [/\ system_27 k n g.-1%:R g%:R x_l x_g, feasible k n y & folded_sum n 4 y = chord (s g.-1) (s g)].
Proof.
move=> /mean_inside[_ _ first] range /andP[below above]; have gap := le_lt_trans below above.
pose x_l := count * (mu k n - s g) / (s g.-1 - s g); pose x_g := count * (s g.-1 - mu k n) / (s g.-1 - s g).
have edge : g = 1%N -> x_l = 0.
  by move=> g1; rewrite /x_l (@le_anti _ _ (mu k n) (s g)) ?subrr ?mulr0 ?mul0r // below g1 first.
have [sum_count sum_total] : system_27 k n g.-1%:R g%:R x_l x_g.
  rewrite /system_27 total_mu /x_l /x_g; move: count (mu k n) (s g) (s g.-1) gap => c m b a gap.
  by split; field; rewrite subr_eq0 gt_eqF.
exists x_l, x_g; split; rewrite // /feasible !two_point_sum //; last first.
  rewrite /S0_Program.chord -sum_count -sum_total !(exprM _ 2 2) -!/(square n _).
  by move: (s g) (s g.-1) (x_l) (x_g) => b a p q; ring.
split=> [j _|]; last by rewrite !mul1r.
by rewrite /two_point; do 2?case: ifP => _; rewrite // divr_ge0 ?mulr_ge0 ?(ltW positive) // subr_ge0 // ltW.
Qed.

Lemma optimum_on_two x : feasible k n x -> exists y l g, optimal k n y /\ (l < g <= n %/ 2)%N /\
  (forall j, j != l -> j != g -> y j = 0) /\ system_27 k n l%:R g%:R (y l) (y g).
Proof.
move=> some; have [g range between] := neighbours some.
have [x_l [x_g [system is_feasible value]]] := solution_on_neighbours some range between.
exists (two_point g x_l x_g), g.-1, g; split.
  by split=> // y /above_chord; rewrite objective_le value; apply; case/andP: range.
split; first by lia.
by split=> [j|]; rewrite /two_point; [move=> /negPf -> /negPf -> | rewrite !eqxx ifF //; lia].
Qed.

Lemma optimum_value x (t : nat) : optimal k n x -> odd t = odd n -> t%:R ^+ 2 <= (mu k n : R) < (t%:R + 2) ^+ 2 ->
  folded_sum n 4 x = chord ((t%:R + 2) ^+ 2) (t%:R ^+ 2).
Proof.
move=> [is_feasible least] parity /andP[low high]; have [g range between] := neighbours is_feasible.
have [x_l [x_g [_ /least + value]]] := solution_on_neighbours is_feasible range between.
rewrite objective_le value => at_most; have /andP[_ small] := range; have small_l := leq_trans (leq_pred g) small.
case/andP: between => /le_lt_trans /(_ high) + /(le_lt_trans low).
rewrite -natrD -(natrX _ t) -(natrX _ (t + 2)) (square_nat small) (square_nat small_l) 2!ltr_nat => below above.
have [tE ->] := same_neighbour parity range above below; rewrite tE -(square_nat small) -(square_nat small_l).
by apply/le_anti/andP; split; last exact: above_chord.
Qed.

(* Fractions that are feasible stay so among the reals, with the same f. *)
Lemma folded_sum_ratr p (x : nat -> rat) : folded_sum n p (ratr \o x) = ratr (folded_sum n p x) :> R.
Proof. by rewrite rmorph_sum; apply: eq_bigr => j _; rewrite rmorphM rmorphX rmorphB rmorphM !rmorph_nat. Qed.

Lemma feasible_ratr (x : nat -> rat) : feasible k n x -> feasible k n (ratr \o x : nat -> R).
Proof.
case=> x0 [count_x total_x]; split=> [j /x0|]; first by rewrite ler0q.
by rewrite !folded_sum_ratr count_x total_x !half_nat // rmorphM !rmorphB rmorph1 !rmorph_nat.
Qed.

Lemma objective_ratr (h : rat) : objective k n (ratr h) = ratr (objective k n h) :> R.
Proof.
rewrite /objective -!natrX -!natrM rmorphD rmorphB !fmorph_div rmorphB.
by rewrite !rmorph_nat.
Qed.

Lemma optimum_below (x : nat -> rat) : feasible k n x ->
  exists y, optimal k n y /\ objective k n (folded_sum n 4 y) <= ratr (objective k n (folded_sum n 4 x)).
Proof.
move=> /feasible_ratr is_feasible; have [y [_ [_ [best _]]]] := optimum_on_two is_feasible.
by exists y; rewrite -objective_ratr -folded_sum_ratr; split; last exact: best.2.
Qed.
End Optimum.
