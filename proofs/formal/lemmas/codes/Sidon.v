(* A Sidon set has no two pairs with the same sum. One that lies in an affine hyperplane gives an even design
   without a word of length 4. *)
From MaVerify Require Import Base Words Characters Even.

Definition sidon k (T : finType) (S : {set T}) (point : T -> column k) :=
  forall a b c d, a \in S -> b \in S -> c \in S -> d \in S ->
  point a + point b = point c + point d -> [\/ a = b, a = c | a = d].

Definition codes_up_to k length :=
  forall m, (m <= length)%N -> exists D : design k, [/\ #|D| = m, even D & A 4 D = 0%N].

Lemma codes_from_sidon k (T : finType) (S : {set T}) (point : T -> column k) v level length :
  injective point -> sidon S point -> v != 0 -> {in S, forall x, high v (point x) = level} -> (length <= #|S|)%N ->
  codes_up_to k length.
Proof.
move=> inj is_sidon /some_high[t high_t] flat long m /leq_trans /(_ long) /subset_of_size[B /subsetP sub size].
pose shift := if level then 0 else t; exists [set point x + shift | x in B]; split.
- by rewrite card_imset // => x y /addIr /inj.
- apply: (@projection_even _ v); apply/subsetP => _ /imsetP[x /sub xS ->].
  by rewrite inE highDr flat // /shift; case: (level); rewrite ?high0r.
apply: no_quadruple => a' b' c' d' + + + + distinct.
move=> /imsetP[a /sub aS aE] /imsetP[b /sub bS bE] /imsetP[c /sub cS cE] /imsetP[d /sub dS dE].
have cancel x y : x + shift + (y + shift) = x + y by rewrite addrACA add_self addr0.
rewrite aE bE cE dE (cancel (point a)) (cancel (point c)) => /(is_sidon _ _ _ _ aS bS cS dS) same.
by case: distinct; rewrite aE bE cE dE; case: same => <-.
Qed.
