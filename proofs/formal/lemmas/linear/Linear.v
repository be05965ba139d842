(* Injective linear maps keep the wordlength pattern, and any two maximal even designs are isomorphic. *)
From MaVerify Require Import Base S0_Isomorphism Words Characters.

Section Image.
Variables (k l : nat) (f : column k -> column l).
Hypothesis f_linear : linear_map f.

Lemma linear_map0 : f 0 = 0.
Proof. by rewrite -(addr0 0) f_linear add_self. Qed.

Lemma linear_map_sum (I : Type) (range : seq I) (p : pred I) (c : I -> column k) :
  f (\sum_(i <- range | p i) c i) = \sum_(i <- range | p i) f (c i).
Proof. exact: (big_morph f f_linear linear_map0). Qed.

Hypothesis f_inj : injective f.

Lemma word_image (D w : design k) : word (f @: D) (f @: w) = word D w.
Proof.
rewrite /word big_imset /=; last exact: in2W.
rewrite -linear_map_sum -linear_map0 (inj_eq f_inj) sub_imset_pre; congr (_ && _).
by apply: eq_subset_r => c; rewrite inE mem_imset.
Qed.

Lemma A_image i (D : design k) : A i (f @: D) = A i D.
Proof.
rewrite /A -(card_imset _ (imset_inj f_inj)); apply: eq_card => w; rewrite inE.
apply/idP/imsetP => [is_word | [u /[1!inE] is_word ->]]; last by rewrite word_image card_imset.
suff same : w = f @: (f @^-1: w) by exists (f @^-1: w); rewrite // inE -word_image -(card_imset _ f_inj) -same.
case/andP: is_word => /andP[/subsetP inside _] _; apply/setP => c.
apply/idP/imsetP => [cw | [a /[1!inE] + ->] //].
by have /imsetP[a _ cE] := inside _ cw; exists a; rewrite // inE -cE.
Qed.
End Image.

Section Isomorphism.
Context {k : nat}.
Implicit Types (D : design k) (v c : column k).

Lemma isomorphic_refl D : isomorphic D D.
Proof. by exists id; rewrite imset_id; do 2 split=> //. Qed.

Lemma isomorphic_trans D1 D2 D3 : isomorphic D1 D2 -> isomorphic D2 D3 -> isomorphic D1 D3.
Proof.
move=> [f [f_linear [f_inj ->]]] [g [g_linear [g_inj ->]]]; exists (g \o f); rewrite -imset_comp.
by split=> [a b /=|]; [rewrite f_linear g_linear | split; first exact: inj_comp].
Qed.

(* An isomorphism is a linear bijection that keeps membership. *)
Lemma isomorphicP D1 D2 :
  isomorphic D1 D2 <-> exists f, [/\ linear_map f, injective f & forall c, (f c \in D2) = (c \in D1)].
Proof.
split=> [[f [f_linear [f_inj ->]]] | [f [f_linear f_inj same]]]; exists f.
  by split=> // c; rewrite mem_imset.
by do 2 split=> //; apply/setP => c; rewrite -(f_invF f_inj c) same mem_imset.
Qed.

Lemma isomorphic_sym D1 D2 : isomorphic D1 D2 -> isomorphic D2 D1.
Proof.
case/isomorphicP => f [f_linear f_inj same]; apply/isomorphicP; exists (invF f_inj).
split=> [a b||c]; [apply: (f_inj) | exact: can_inj (f_invF f_inj) | by rewrite -same f_invF].
by rewrite f_linear !f_invF.
Qed.

Lemma A_isomorphic D1 D2 : isomorphic D1 D2 -> forall i, A i D1 = A i D2.
Proof. by case=> f [f_linear [f_inj ->]] i; rewrite A_image. Qed.

Lemma card_isomorphic D1 D2 : isomorphic D1 D2 -> #|D1| = #|D2|.
Proof. by case=> f [_ [f_inj ->]]; rewrite card_imset. Qed.

Section TwoHyperplanes.
Variables g h : column k -> bool.
Hypotheses (g_add : {morph g : a b / a + b >-> a (+) b}) (h_add : {morph h : a b / a + b >-> a (+) b}).
Hypotheses (g_some : exists c, g c) (h_some : exists c, h c).

Lemma outside_both : exists2 c, g c & h c.
Proof.
case: g_some h_some => a ga [b hb]; case ha : (h a); first by exists a.
case gb : (g b); first by exists b.
by exists (a + b); rewrite ?g_add ?h_add ?ga ?gb ?ha.
Qed.

(* Add a column that is outside both hyperplanes to each column that is outside just one. *)
Lemma exchange_hyperplanes : exists f : column k -> column k,
  [/\ linear_map f, injective f, forall c, h (f c) = g c & forall c, g c = h c -> f c = c].
Proof.
have [t gt ht] := outside_both; pose f c := if g c (+) h c then c + t else c.
have twice c : c + t + t = c by rewrite -addrA add_self addr0.
have hf c : h (f c) = g c by rewrite /f fun_if h_add ht; case: (g c); case: (h c).
have gf c : g (f c) = h c by rewrite /f fun_if g_add gt; case: (g c); case: (h c).
exists f; split=> [a b||//|c same]; last by rewrite /f same addbb.
  rewrite /f g_add h_add addbACA; case: (g a (+) h a); case: (g b (+) h b) => //=.
  - by rewrite addrACA add_self addr0.
  - exact: addrAC.
  - by rewrite addrA.
by apply: (@can_inj _ _ f f) => c; rewrite {1}/f gf hf addbC /f; case: (_ (+) _).
Qed.
End TwoHyperplanes.

Lemma maximal_even_isomorphic v1 v2 : v1 != 0 -> v2 != 0 -> isomorphic (maximal_even v1) (maximal_even v2).
Proof.
move=> /some_high some1 /some_high some2.
have [f [f_linear f_inj same _]] := exchange_hyperplanes (highDr v1) (highDr v2) some1 some2.
by apply/isomorphicP; exists f; split=> // c; rewrite !inE.
Qed.
End Isomorphism.

(* A column in twice the runs is a first digit and a rest. *)
Section Prefix.
Context {k : nat}.
Implicit Types (v c : column k) (x : column (1 + k)).

Definition first_digit x := x 0 (lshift k 0) == 1.

Lemma first_digit_prefix b c : first_digit (prefix b c) = b.
Proof. by rewrite /first_digit row_mxEl mxE; case: b. Qed.

Lemma rest_prefix b c : rsubmx (prefix b c) = c.
Proof. exact: row_mxKr. Qed.

Lemma prefix_parts x : prefix (first_digit x) (rsubmx x) = x.
Proof.
rewrite -[RHS]hsubmxK; congr row_mx; apply/rowP => i; rewrite !mxE ord1 /first_digit.
by case: (bit_cases (x 0 (lshift k 0))) => ->.
Qed.

Variant prefix_spec : column (1 + k) -> Prop := Prefix b c : prefix_spec (prefix b c).

Lemma prefixP x : prefix_spec x.
Proof. by rewrite -(prefix_parts x). Qed.

Lemma prefix_inj b : injective (@prefix k b).
Proof. exact: can_inj (rest_prefix b). Qed.

Lemma prefixD a b v c : prefix a v + prefix b c = prefix (a (+) b) (v + c).
Proof.
rewrite add_row_mx; congr row_mx; apply/rowP => i; rewrite !mxE.
by case: a; case: b; apply: val_inj.
Qed.

Lemma prefix_linear : linear_map (@prefix k false).
Proof. by move=> a b; rewrite prefixD. Qed.

Lemma prefix0 : prefix false 0 = 0 :> column (1 + k).
Proof. exact: linear_map0 prefix_linear. Qed.

Lemma first_digitD : {morph first_digit : a b / a + b >-> a (+) b}.
Proof. by move=> x y; case: (prefixP x) (prefixP y) => a v [b c]; rewrite prefixD !first_digit_prefix. Qed.

Lemma high_prefix a b v c : high (prefix a v) (prefix b c) = (a && b) (+) high v c.
Proof. by rewrite high_row_mx {1}/high big_ord1 !mxE; case: a; case: b. Qed.

Lemma big_prefix (R : Type) (zero : R) (add : Monoid.com_law zero) (F : column (1 + k) -> R) :
  \big[add/zero]_x F x = add (\big[add/zero]_c F (prefix true c)) (\big[add/zero]_c F (prefix false c)).
Proof.
rewrite -(big_bool _ (fun b => \big[add/zero]_c F (prefix b c))) pair_bigA; apply: reindex.
exists (fun x => (first_digit x, rsubmx x)) => [[b c] | x] _; last exact: prefix_parts.
by rewrite first_digit_prefix rest_prefix.
Qed.
End Prefix.
