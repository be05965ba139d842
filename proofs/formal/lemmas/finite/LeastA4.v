(* From an accepted certificate, which is about complements, to the least A_4 of all designs of resolution IV. *)
From MaVerify Require Import Base Words Even Yates Bounds Structure SubsetSums BitLists SearchChecker.

Section LeastA4.
Variable k : nat.
Implicit Types D : design k.

Definition least_A4 (n least : nat) :=
  (forall D, #|D| = n -> resolution_at_least 4 D -> (least <= A 4 D)%N) /\
  exists D, #|D| = n /\ resolution_at_least 4 D /\ A 4 D = least.

Lemma best_has_least_A4 D D1 : even D -> even D1 -> minimum_aberration_among_even D -> #|D1| = #|D| ->
  (A 4 D <= A 4 D1)%N.
Proof.
move=> is_even even1 best /(best _ even1) not_less; rewrite leqNgt; apply: contra_notN not_less => less.
by exists 4%N; split=> // -[|j] short; [rewrite 2!A0 | rewrite !even_resolution_4].
Qed.

Lemma certified_A4 c D : accepts k c -> even D -> #|D| = size (best c) -> (words_of_length_4 k c <= A 4 D)%N.
Proof.
by case/accepts_sound => <- is_even <- best_of_all even_D; apply: best_has_least_A4.
Qed.

Lemma certified_minimum c (n least : nat) : accepts k c ->
  [&& 2 <= k, 2 * (n + size (best c)) == 2 ^ k & 5 * 2 ^ k < n * 16]%N ->
  least%:R = (words_of_length_4 k c)%:R + offset k n%:R -> least_A4 n least.
Proof.
move=> accepted /and3P[k2 /eqP sizes large] total.
have size_of D D' : complementary D D' -> (#|D| == n) = (#|D'| == size (best c)).
  by move/complementary_sizes; move: #|D| #|D'| (size _) sizes => ? ? ?; lia.
split=> [D size_D IV|].
  have /(complement_exists k2)[D' pair] : even D by apply: large_designs_are_even IV _; rewrite share_lt ?size_D.
  rewrite -(ler_nat [numDomainType of rat]) total (A4_from_complement k2 pair) /factors size_D ler_add2r ler_nat.
  apply: certified_A4 accepted (complementary_even (complementary_sym pair)) _.
  by apply/eqP; rewrite -(size_of _ _ pair) size_D.
have [size_best /(complement_exists k2)[D /complementary_sym pair] words _] := accepts_sound accepted.
have /eqP size_D : #|D| == n by rewrite (size_of _ _ pair) size_best.
exists D; split=> //; split; first exact/even_resolution_4/(complementary_even pair).
by apply/eqP; rewrite -(eqr_nat [numDomainType of rat]) total (A4_from_complement k2 pair) words /factors size_D.
Qed.
End LeastA4.
