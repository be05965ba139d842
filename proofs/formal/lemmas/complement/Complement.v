(* The complement identity. In the MacWilliams identity, the two constant runs give E_n. The mirror image of any other
   run gives the term of that run in the complement, up to a power of 1 - z^2. *)
From MaVerify Require Import Base Words Characters MacWilliams Even.

Definition constant_runs k (j : nat) : {poly rat} := (N k)^-1%:P * ((1 + 'X) ^+ j + (1 - 'X) ^+ j).

Lemma one_minus_square : 1 - 'X ^+ 2 = (1 - 'X) * (1 + 'X) :> {poly rat}.
Proof. by ring. Qed.

Lemma power_quarter k : (2 <= k)%N -> (2 ^ k = 4 * 2 ^ (k - 2))%N.
Proof. by move=> k2; rewrite -{1}(subnKC k2) expnD. Qed.

Section Complement.
Context {k : nat}.
Implicit Types (D : design k) (v : column k).

Lemma mixed_runs v0 D : v0 != 0 -> D \subset maximal_even v0 ->
  word_poly D - constant_runs k #|D| = (N k)^-1%:P * \sum_(v | mixed v0 v) run_poly v D.
Proof.
move=> nonzero inside; rewrite -[word_poly D]mul1r -polyC1 -(mulVf (N_neq0 k)) polyCM -mulrA -mulrBr.
rewrite macwilliams_poly (sum_runs _ nonzero) {1 2}/run_poly weight0 weight_all // subn0 subnn.
by rewrite mulr1 mul1r [_ + \sum_(_ | _) _]addrC addrK.
Qed.

Lemma complement_poly D D' : (2 <= k)%N -> complementary D D' ->
  (1 - 'X ^+ 2) ^+ #|D'| * (word_poly D - constant_runs k #|D|) =
  (1 - 'X ^+ 2) ^+ (2 ^ (k - 2)) * (word_poly D' - constant_runs k #|D'|).
Proof.
move=> /power_quarter quarter /[dup] /complementary_sizes sizes [v0 [nonzero [inside rest]]].
rewrite !(mixed_runs nonzero) //; last by rewrite rest subsetDl.
rewrite mulrCA [RHS]mulrCA; congr (_ * _); rewrite (reindex_inj (addIr v0)) !mulr_sumr /=.
apply: eq_big => v; rewrite mixed_mirror // => /(mixed_weights nonzero inside); rewrite -rest => weights.
rewrite /run_poly weight_mirror // one_minus_square !exprMn mulrACA [RHS]mulrACA -!exprD.
move: #|D| #|D'| sizes (weight_le v D) (weight_le v D') => n m sizes le le'.
by congr (_ ^+ _ * _ ^+ _); lia.
Qed.

Lemma constant_runs_value j z : (constant_runs k j).[z] = E k j z.
Proof. by rewrite hornerCM mulrC hornerD !horner_exp !hornerD hornerN hornerC hornerX. Qed.

Lemma complement_values D D' z : (2 <= k)%N -> complementary D D' ->
  (1 - z ^+ 2) ^+ #|D'| * (W D z - E k #|D| z) = (1 - z ^+ 2) ^+ (2 ^ (k - 2)) * (W D' z - E k #|D'| z).
Proof.
move=> k2 /(complement_poly k2) /(congr1 (horner^~ z)).
rewrite 2!hornerM !horner_exp ![(_ - _).[z]]hornerD !hornerN hornerXn hornerC.
by rewrite !word_poly_value !constant_runs_value.
Qed.
End Complement.
