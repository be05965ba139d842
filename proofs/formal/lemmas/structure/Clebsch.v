(* The Clebsch graph has at most 5 points without an edge between them, by a search that is proved complete. *)
From MaVerify Require Import Base.

Section Search.
Variables (T : eqType) (edge : rel T).

(* Either leave out the first point, or take it and leave out its neighbours. *)
Fixpoint independence_bound (fuel : nat) (points : seq T) : nat :=
  if (fuel, points) is (fuel'.+1, x :: rest)
  then maxn (independence_bound fuel' rest) (independence_bound fuel' [seq y <- rest | ~~ edge x y]).+1
  else size points.

Lemma independence_boundP (chosen : pred T) fuel points : (forall x y, chosen x -> chosen y -> ~~ edge x y) ->
  (count chosen points <= independence_bound fuel points)%N.
Proof.
move=> independent; elim: fuel points => [|fuel IH] points; first exact: count_size.
case: points => //= x rest; rewrite leq_max; case: (boolP (chosen x)) => [chosen_x | _]; last by rewrite IH.
apply/orP; right; rewrite add1n ltnS (leq_trans _ (IH _)) // count_filter.
by apply: sub_count => y /= chosen_y; rewrite chosen_y independent.
Qed.
End Search.

Definition corner := (bool * bool * bool * bool)%type.
Definition corners : seq corner :=
  let extend T (s : seq T) := [seq (x, b) | x <- s, b <- [:: false; true]] in
  extend _ (extend _ (extend _ [:: false; true])).
Definition corner_add (s t : corner) : corner :=
  let: (s1, s2, s3, s4) := s in let: (t1, t2, t3, t4) := t in (s1 (+) t1, s2 (+) t2, s3 (+) t3, s4 (+) t4).

(* Two corners of the 4-cube are joined if they differ in one place, or in all four. *)
Definition is_step (s : corner) := let: (s1, s2, s3, s4) := s in (s1 + s2 + s3 + s4 \in [:: 1; 4])%N.

Lemma clebsch_independence (chosen : pred corner) :
  (forall s t, chosen s -> chosen t -> ~~ is_step (corner_add s t)) -> (count chosen corners <= 5)%N.
Proof. by move/(independence_boundP 16 corners)/leq_trans; apply; vm_compute. Qed.
