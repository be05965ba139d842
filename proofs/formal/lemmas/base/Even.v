(* A design is even exactly when some run has every column high, so that it lies in a maximal even design. *)
From MaVerify Require Import Base Words Characters MacWilliams.

Section Even.
Context {k : nat}.
Implicit Types (D w : design k) (v c : column k).

Lemma projection_even v D : D \subset maximal_even v -> even D.
Proof.
move=> /subsetP inside i odd_i; apply/no_wordP => w /andP[/subsetP sub /eqP sum] size.
have := product_of_signs v w; rewrite sum high0r (eq_bigr (fun=> -1)) => [|c /sub /inside /[1!inE] -> //].
by rewrite prodr_const size -signr_odd odd_i.
Qed.

Lemma W_even_gt0 D : even D -> 0 < W D (-1).
Proof.
move=> is_even; rewrite /W addn1 big_nat_recl // A0 mulr1 ltr_paddr // sumr_ge0 // => i _.
by rewrite -signr_odd; case: (boolP (odd i.+1)) => [/is_even -> | _]; rewrite ?mul0r ?mulr1 ?ler0n.
Qed.

(* At z = -1 only such runs contribute to the MacWilliams identity. *)
Lemma all_high_run D : even D -> exists v, D \subset maximal_even v.
Proof.
move=> /W_even_gt0 positive; apply/existsP; apply: contraLR (mulr_gt0 (N_gt0 k) positive) => /existsPn none.
rewrite -word_poly_value -hornerCM macwilliams_poly horner_sum big1 // => v _.
have /subsetPn[c cD /[1!inE] /negPf low] := none v.
by rewrite run_poly_product (bigD1 c) //= low hornerM mul1r hornerD hornerC hornerX subrr mul0r.
Qed.

Lemma some_column : (0 < k)%N -> exists v : column k, v != 0.
Proof. by move=> k0; exists (const_mx 1); apply/rV0Pn; exists (Ordinal k0); rewrite mxE. Qed.

Lemma complement_in v D : v != 0 -> D \subset maximal_even v -> complementary D (maximal_even v :\: D).
Proof. by exists v. Qed.

Lemma complement_exists D : (2 <= k)%N -> even D -> exists D', complementary D D'.
Proof.
move=> /ltnW /some_column[v0 nonzero] /all_high_run[v inside].
have [-> | [c /(subsetP inside) /[1!inE] /high_neq0 v_neq0]] := set_0Vmem D; eexists.
  exact: complement_in nonzero (sub0set _).
exact: complement_in inside.
Qed.

Lemma complementary_sym D D' : complementary D D' -> complementary D' D.
Proof.
case=> v [nonzero [inside ->]]; exists v; rewrite subsetDl setDDr setDv set0U.
by rewrite (setIidPr inside).
Qed.

Lemma complementary_even D D' : complementary D D' -> even D.
Proof. by case=> v [_ [/projection_even]]. Qed.

Lemma complementary_sizes D D' : complementary D D' -> (2 * (#|D| + #|D'|) = 2 ^ k)%N.
Proof. by case=> v [/card_maximal_even <- [inside ->]]; rewrite cardsDS // subnKC // subset_leq_card. Qed.

Lemma complementary_H D D' : complementary D D' -> H k = factors D + factors D'.
Proof. by move=> /complementary_sizes sizes; rewrite /H N_nat -sizes natrM natrD /factors; field. Qed.

Lemma complement_factors D D' : complementary D D' -> factors D' = H k - factors D.
Proof. by move=> /complementary_H ->; ring. Qed.

Lemma even_design_of_size (n : nat) : (2 <= k)%N -> n%:R <= H k -> exists2 D : design k, even D & #|D| = n.
Proof.
move=> k2; have [v /complement_in /(_ (subxx _)) /complementary_H ->] := some_column (ltnW k2).
rewrite /factors setDv cards0 addr0 ler_nat => /subset_of_size[D /projection_even].
by exists D.
Qed.

(* The runs 0 and v0 are constant on the maximal even design of v0. The others are mixed. *)
Definition mixed v0 v := (v != 0) && (v != v0).

Lemma sum_runs (R : zmodType) v0 (f : column k -> R) : v0 != 0 -> \sum_v f v = f 0 + f v0 + \sum_(v | mixed v0 v) f v.
Proof. by move=> nonzero; rewrite (bigD1 0) // (bigD1 v0) //= addrA. Qed.

Lemma weight0 D : weight 0 D = 0%N.
Proof. by apply: eq_card0 => c; rewrite !inE high0l andbF. Qed.

Lemma weight_all v0 D : D \subset maximal_even v0 -> weight v0 D = #|D|.
Proof. by move=> /setIidPl inside; rewrite weightE inside. Qed.

Lemma weight_mirror v0 v D : D \subset maximal_even v0 -> weight (v + v0) D = (#|D| - weight v D)%N.
Proof.
move=> /subsetP inside; rewrite (weightE v) -cardsD; apply: eq_card => c; rewrite !inE highDl andbC.
by case: (boolP (c \in D)) => [/inside /[1!inE] -> | _]; rewrite ?addbT ?andbF.
Qed.

Lemma mixed_mirror v0 v : mixed v0 (v + v0) = mixed v0 v.
Proof. by rewrite /mixed add_eq0 andbC -add_eq0 -addrA add_self addr0. Qed.

Lemma mixed_weights v0 v D : v0 != 0 -> D \subset maximal_even v0 -> mixed v0 v ->
  (4 * (weight v D + weight v (maximal_even v0 :\: D)) = 2 ^ k)%N.
Proof.
move=> nonzero /subsetP inside /andP[not0 not_v0]; rewrite -(weight_maximal_even nonzero not0 not_v0).
congr (4 * _)%N; rewrite /weight !card_as_sum -big_split; apply: eq_bigr => c _ /=; rewrite in_setD.
by case: (boolP (c \in D)) => [/inside -> | _]; rewrite ?addn0.
Qed.
End Even.
