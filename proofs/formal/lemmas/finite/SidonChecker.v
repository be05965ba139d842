(* A design has no word of length 4 if the sums of its pairs of columns differ. The kernel checks that, by sorting the
   sums, for the Sidon sets of the claim theorem-3-widened. *)
From Coq Require Import BinNat.
From MaVerify Require Import Base S0_Codes S0_Tables Words Even Bounds MostFactors WeakMinimum SubsetSums BitLists.
From MaVerify Require SidonSets.
Delimit Scope nat_scope with N.

Fixpoint pair_sums (T : Type) (add : T -> T -> T) (s : seq T) :=
  if s is x :: rest then map (add x) rest ++ pair_sums add rest else [::].

Section PairSums.
Context {k : nat}.
Implicit Types (s : seq (column k)) (c : column k).

Lemma set_of_nil : [set c in [::]] = set0 :> design k.
Proof. by apply/setP => c; rewrite !inE. Qed.

Lemma sum_of_a_pair s c : uniq s -> (0 < sums [set x in s] 2 c)%N -> c \in pair_sums +%R s.
Proof.
elim: s => [|x s IH /andP[new /IH old]]; first by rewrite set_of_nil sums_empty.
rewrite set_cons sums_add ?inE // sums1 addn_gt0 lt0b inE /= mem_cat => /orP[/old -> | member]; first exact: orbT.
by rewrite -{1}(add_twice x c) map_f.
Qed.

Lemma sum_of_a_triple s c : uniq s -> (0 < sums [set x in s] 3 c)%N -> has (mem (pair_sums +%R s)) (map (+%R c) s).
Proof.
elim: s => [|x s IH /andP[new distinct]]; first by rewrite set_of_nil sums_empty.
rewrite set_cons sums_add ?inE // addn_gt0 => /orP[/(IH distinct) old | /(sum_of_a_pair distinct) pair] /=.
  by apply/orP; right; apply: sub_has old => y /=; rewrite mem_cat orbC => ->.
by rewrite mem_cat (addrC c) pair orbT.
Qed.

Lemma distinct_pair_sums s : uniq s -> uniq (pair_sums +%R s) -> A 4 [set x in s] = 0%N.
Proof.
rewrite A_sums; elim: s => [|x s IH /andP[new distinct]]; first by rewrite set_of_nil sums_empty.
rewrite set_cons sums_add ?inE //= cat_uniq has_sym addr0 => /and3P[_ apart /(IH distinct) ->].
by apply/eqP; rewrite add0n eqn0Ngt; apply: contra apart; apply: sum_of_a_triple.
Qed.
End PairSums.

Fixpoint number_of k (x : bits) : BinNums.N :=
  if k is k'.+1 then (if head false x then BinNat.N.succ_double else BinNat.N.double) (number_of k' (behead x)) else N0.
Definition all_differ k (s : seq bits) := sorted BinNat.N.ltb (sort BinNat.N.leb (map (number_of k) s)).
Definition is_sidon k (s : seq bits) :=
  [&& all (fun x => odd (ones k x)) s, all_differ k s & all_differ k (pair_sums xor s)].

Lemma same_number k x y : column_of k x = column_of k y -> number_of k x = number_of k y.
Proof.
move/rowP => same; have {same} : forall i, (i < k)%N -> nth false x i = nth false y i.
  by move=> i lt; move: (same (Ordinal lt)); rewrite !mxE /=; do 2 case: (nth _ _ _).
elim: k x y => //= k IH x y same; rewrite -!nth0 same // (IH _ (behead y)) // => i lt.
by rewrite !nth_behead same.
Qed.

Lemma all_differP k s : all_differ k s -> uniq (map (column_of k) s).
Proof.
move=> increasing; have : uniq (map (number_of k) s).
  by rewrite -(sort_uniq BinNat.N.leb); apply: sorted_uniq increasing => [a b c | a]; lia.
elim: s {increasing} => //= x s IH /andP[new /IH ->]; rewrite andbT.
by apply: contra new => /mapP[y member /same_number ->]; apply: map_f.
Qed.

Lemma is_sidonP k s : is_sidon k s -> (size s <= M6 k)%N.
Proof.
case/and3P => /allP all_odd /all_differP distinct /all_differP sums_differ.
rewrite -(size_map (column_of k)) -(card_uniqP distinct) -cardsE; apply: M6_ge.
  apply: (@projection_even _ (const_mx 1)).
  by apply/subsetP => _ /[1!inE] /mapP[x /all_odd + ->]; rewrite inE column_odd.
apply: distinct_pair_sums distinct _; congr (uniq _): sums_differ.
elim: s {all_odd} => //= x s <-; rewrite map_cat -!map_comp; congr (_ ++ _).
by apply: eq_map => y; apply: column_xor.
Qed.

Lemma sidon_sets_checked : all (fun '(k, s) => (2 <= k)%N && is_sidon k s) SidonSets.data.
Proof. vm_cast_no_check (erefl true). Qed.

(* The columns 1, 2, 4 and 7 are a word. *)
Example damaged_set : ~~ is_sidon 4 (map (digits 4) [:: 1; 2; 4; 8; 7]%N).
Proof. by []. Qed.

Lemma sidon_complements k length (n : nat) : (k, length) \in sidon_lengths -> H k - length%:R <= n%:R <= H k ->
  exists D : design k, #|D| = n /\ even D /\ (A 4 D)%:R = offset k n%:R /\
    forall D1 : design k, #|D1| = n -> even D1 -> (A 4 D <= A 4 D1)%N.
Proof.
have -> : sidon_lengths = [seq (code.1, size code.2) | code <- SidonSets.data] by vm_compute.
move: SidonSets.data sidon_sets_checked => codes /allP checked.
case/mapP => -[k0 s] /checked + [kE ->]; rewrite -kE => /andP[k2 /is_sidonP long] /andP[low fits].
have [|D [D' [<- pair VI]]] := @complement_of_code k k2 n.
  by rewrite fits andbT; apply: le_trans low; rewrite ler_sub // ler_nat.
have met := offset_met k2 pair VI; exists D; split=> //; split; first exact: complementary_even pair.
split=> [|D1 size /(A4_ge_offset k2)]; first exact: met.
by rewrite /factors size -met ler_nat.
Qed.
