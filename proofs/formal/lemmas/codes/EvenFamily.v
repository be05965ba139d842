(* The codes for k = 2r + 2: the points (x, x^3) over GF(2^(r + 1)) that lie in a well-filled hyperplane.
   The Walsh transform of Tr(x^3) is 0 on all but 1/2 of its arguments, or 1/4 for odd r. So by Parseval's identity
   it is large somewhere, and there Tr(x^3) agrees with an affine function at 2^r + 2^[(r + 1)/2] places. *)
From MaVerify Require Import Base Words Characters Fields Sidon.

Lemma majority (T : finType) (h : T -> bool) (half excess : nat) : #|T| = (2 * half)%N ->
  ((2 * excess) ^ 2)%:R <= (\sum_x (-1) ^+ h x) ^+ 2 :> int ->
  exists level, (half + excess <= #|[set x | h x == level]|)%N.
Proof.
move=> size; rewrite sum_signs size; set S := [set x | h x] => large.
have : (half + excess <= #|S|)%N \/ (half + excess <= #|~: S|)%N.
  by move: #|S| #|~: S| large (cardsC S); rewrite size => yes no; nia.
by case=> /leq_trans many; [exists true | exists false]; apply/many/eq_leq/eq_card => x; rewrite !inE; case: (h x).
Qed.

Section Cubes.
Variables (r : nat) (F : binary_field r.+1) (t : column r.+1).
Implicit Types (x u : F) (v : column r.+1).

Definition trace x := high t (coordinates x).
Hypotheses (t_neq0 : t != 0) (trace_square : forall x, trace (x ^+ 2) = trace x).

Definition cube_point x : column (r.+1 + r.+1) := row_mx (coordinates (x ^+ 3)) (coordinates x).
Definition side v x := trace (x ^+ 3) (+) high v (coordinates x).
Definition walsh (S : {pred F}) v : int := \sum_(x in S) (-1) ^+ side v x.
Definition radical := [set u : F | u ^+ 4 == u].

Lemma cube_sum x u : (x + u) ^+ 3 = x ^+ 3 + u ^+ 3 + (x + u) * (x * u).
Proof. by rewrite -[RHS]addr0 -(addrr_char2 (char_two F) ((x + u) * (x * u))); ring. Qed.

Lemma cubes_sidon S : sidon S cube_point.
Proof.
move=> a b c d _ _ _ _; rewrite 2!add_row_mx -4!coordinatesD.
case/eq_row_mx => /coordinates_inj cubes /coordinates_inj sum; apply: (same_pair sum).
by have := cube_sum a b; rewrite {1}sum cube_sum cubes mulrBr -sum => /addrI ->; rewrite subrr.
Qed.

Lemma traceD : {morph trace : x u / x + u >-> x (+) u}.
Proof. by move=> x u; rewrite /trace coordinatesD highDr. Qed.

Lemma side_radical v x u : u \in radical -> side v (x + u) = side v x (+) side v u.
Proof.
rewrite inE => /eqP fixed; rewrite /side cube_sum.
have -> : (x + u) * (x * u) = (x * u ^+ 2) ^+ 2 + x * u ^+ 2 by rewrite exprMn -exprM fixed; ring.
by rewrite 3!traceD trace_square addbb addbF coordinatesD highDr addbACA.
Qed.

Lemma walsh_radical v : walsh radical v * walsh F v = #|radical|%:R * walsh F v.
Proof.
rewrite mulr_suml mulr_natl -sumr_const; apply: eq_bigr => u in_radical.
rewrite [RHS](reindex_inj (addIr u)) mulr_sumr; apply: eq_bigr => x _.
by rewrite side_radical // [RHS]signr_addb mulrC.
Qed.

Lemma walsh_energy S : \sum_v walsh S v ^+ 2 = (2 ^ r.+1 * #|S|)%:R.
Proof. exact/parseval/coordinates_inj. Qed.

(* The units of GF(2) are in the radical, and for odd r those of GF(4). *)
Lemma card_radical : (2 ^ (odd r).+1 <= #|radical|)%N.
Proof.
pose d := if odd r then 3%N else 1%N.
have /roots_of_unity units : (d %| #|F|.-1)%N.
  rewrite card_elements /d; case: ifP => // odd_r; have -> : r.+1 = (2 * (r.+1 %/ 2))%N by lia.
  by rewrite expnM (dvdn_pred_predX 4).
rewrite (cardsD1 0) inE expr0n eqxx; apply: (@leq_trans (1 + d)); first by rewrite /d; case: (odd r).
rewrite leq_add2l; apply/(leq_trans units)/subset_leq_card/subsetP => x; rewrite !inE /d.
have [-> | _] := eqVneq x 0; first by case: (odd r); rewrite expr0n eq_sym oner_eq0.
by case: (odd r) => /eqP unit; [rewrite exprS unit mulr1 /= | rewrite -[x]expr1 unit expr1n /=].
Qed.

Lemma walsh_peak : exists v, (2 ^ r.+1 * #|radical|)%:R <= walsh F v ^+ 2.
Proof.
have [v _ largest] := @arg_maxP _ _ _ 0 xpredT (fun v => walsh F v ^+ 2) isT; exists v.
have : \sum_w (walsh radical w * walsh F w) ^+ 2 <= \sum_w walsh radical w ^+ 2 * walsh F v ^+ 2.
  by apply: ler_sum => w _; rewrite exprMn; apply: ler_wpmul2l (largest w isT); apply: sqr_ge0.
under eq_bigr do rewrite walsh_radical exprMn.
rewrite -mulr_sumr -mulr_suml 2!walsh_energy card_elements -natrX -natrM -mulnn mulnACA [(#|_| * _)%N]mulnC natrM.
by rewrite ler_pmul2l // ltr0n muln_gt0 expn_gt0 (leq_trans _ card_radical) ?expn_gt0.
Qed.

Lemma cube_codes : codes_up_to (r.+1 + r.+1) (2 ^ r + 2 ^ (r.+1 %/ 2)).
Proof.
have [v peak] := walsh_peak.
have [||level many] := @majority F (side v) (2 ^ r) (2 ^ (r.+1 %/ 2)); first by rewrite card_elements expnS.
  apply: le_trans peak; rewrite ler_nat (leq_trans _ (leq_mul (leqnn _) card_radical)) //.
  by rewrite -expnS -expnM -expnD leq_exp2l //; lia.
apply: (@codes_from_sidon _ _ _ cube_point (row_mx t v) level _ _ (@cubes_sidon _) _ _ many).
- by move=> x y /eq_row_mx[_ /coordinates_inj].
- by rewrite row_mx_eq0 (negPf t_neq0).
by move=> x /[1!inE] /eqP <-; rewrite high_row_mx.
Qed.
End Cubes.
