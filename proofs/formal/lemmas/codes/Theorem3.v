(* Theorem 3. The complement of a code meets the bound of Theorem 2, and by the structure theorem that bound holds for
   every design of resolution IV. *)
From MaVerify Require Import Base Words Even Bounds Structure Fields Sidon OddFamily EvenFamily.

Lemma codes_exist k : (2 <= k)%N -> codes_up_to k (L k).
Proof.
move=> k2; rewrite /L; case: ifP => parity.
  move rE : ((k - 1) %/ 2)%N => r; have -> : k = (1 + (r + r))%N by lia.
  by apply/circle_codes/binary_field_exists; lia.
move rE : ((k - 2) %/ 2)%N => r; have -> : (k %/ 4 = r.+1 %/ 2)%N by lia.
have -> : k = (r.+1 + r.+1)%N by lia.
by have [t] := trace_exists (binary_field_exists (ltn0Sn r)); apply: cube_codes.
Qed.

Lemma full_length_code k : (2 <= k)%N -> exists D : design k, #|D| = L k /\ even D /\ resolution_at_least 6 D.
Proof.
move=> /codes_exist /(_ _ (leqnn _))[D [size is_even none]].
by exists D; split; last by split; last exact: even_resolution_6.
Qed.

Lemma offset_attained k (n : nat) : (2 <= k)%N -> H k - (L k)%:R <= n%:R <= H k ->
  exists D : design k, #|D| = n /\ resolution_at_least 4 D /\ (A 4 D)%:R = offset k n%:R.
Proof.
move=> k2; rewrite ler_subl_addr H_nat // -natrD !ler_nat -leq_subLR => /andP[short fits].
have [D' [size /(complement_exists k2)[D /complementary_sym pair] none]] := codes_exist k2 short.
have sizeD : factors D = n%:R.
  by rewrite (complement_factors (complementary_sym pair)) /factors size natrB // -H_nat // opprB addrC subrK.
exists D; split; first by apply/eqP; rewrite -(eqr_nat [numDomainType of rat]) -sizeD.
split; first exact: even_resolution_4 (complementary_even pair).
by rewrite (A4_from_complement k2 pair) none add0r sizeD.
Qed.

Lemma offset_least k (n : nat) (D : design k) : (2 <= k)%N -> 5 * N k / 16 < n%:R ->
  #|D| = n -> resolution_at_least 4 D -> offset k n%:R <= (A 4 D)%:R.
Proof. by move=> k2 + size IV; rewrite -size => /(large_designs_are_even IV); apply: A4_ge_offset. Qed.
