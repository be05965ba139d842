(* The tactic [evaluate] decides x = y, x <= y or x < y for the definitions of the statements at given arguments.
   MathComp's sets and sums do not compute, and its fractions are unary. So the tactic unfolds the definitions, and
   turns each operation into one on Coq's binary fractions Q by a lemma. No formula is written a second time. *)
From Coq Require Import ZArith QArith Qreduction.
From mathcomp Require Import ssrZ.
From MaVerify Require Import Base MacWilliams Yates.
Delimit Scope nat_scope with N.
Delimit Scope Q_scope with Q.
Local Open Scope ring_scope.

Definition whole (z : Z) : rat := (int_of_Z z)%:~R.
Definition value (q : Q) : rat := whole (Qnum q) / whole (Zpos (Qden q)).
Definition computes (x : rat) (q : Q) := x = value q.

Lemma wholeD a b : whole (Z.add a b) = whole a + whole b.
Proof. by rewrite -rmorphD; congr _%:~R; lia. Qed.

Lemma wholeM a b : whole (Z.mul a b) = whole a * whole b.
Proof. by rewrite -rmorphM; congr _%:~R; lia. Qed.

Lemma wholeN a : whole (Z.opp a) = - whole a.
Proof. by rewrite -rmorphN; congr _%:~R; lia. Qed.

Lemma whole_gt0 p : 0 < whole (Zpos p).
Proof. by rewrite ltr0z; lia. Qed.

Lemma value_le p q : (value p <= value q) = Qle_bool p q.
Proof.
rewrite /value ler_pdivr_mulr ?whole_gt0 // mulrAC ler_pdivl_mulr ?whole_gt0 // -2!wholeM ler_int /Qle_bool.
by move: (Z.mul _ _) (Z.mul (Qnum q) _) => a b; lia.
Qed.

Lemma value_reduced q : value (Qred q) = value q.
Proof.
by apply/eqP; rewrite eq_le 2!value_le; apply/andP; split; apply/Qle_bool_iff; rewrite Qred_correct; apply: Qle_refl.
Qed.

Lemma computes_value q : computes (value q) q.
Proof. by []. Qed.

Lemma computes_nat n : computes n%:R (inject_Z (Z.of_nat n)).
Proof. by rewrite /computes /value divr1 pmulrn; congr _%:~R; rewrite /=; lia. Qed.

Section Operations.
Variables (x y : rat) (p q : Q).
Hypotheses (xp : computes x p) (yq : computes y q).

Lemma computes_add : computes (x + y) (Qred (Qplus p q)).
Proof.
rewrite /computes xp yq value_reduced /value addf_div; try exact/lt0r_neq0/whole_gt0.
by rewrite -3!wholeM -wholeD.
Qed.

Lemma computes_mul : computes (x * y) (Qred (Qmult p q)).
Proof. by rewrite /computes xp yq value_reduced /value mulf_div -2!wholeM. Qed.

Lemma computes_opp : computes (- x) (Qopp p).
Proof. by rewrite /computes xp /value -mulNr -wholeN. Qed.

Lemma computes_inv : computes x^-1 (Qinv p).
Proof.
rewrite /computes xp /value invf_div; case: p => -[|a|a] b //; first by rewrite invr0 mulr0 mul0r.
by rewrite [Qnum _]/= -[Zneg a]/(Z.opp (Zpos a)) wholeN invrN mulrN -mulNr -wholeN.
Qed.

Lemma computes_if (b : bool) : computes (if b then x else y) (if b then p else q).
Proof. by case: b. Qed.

Lemma computes_max : computes (Num.max x y) (if Qle_bool p q then q else p).
Proof. by rewrite maxEle xp yq value_le; case: ifP. Qed.

Lemma decide_eq : Qred p = Qred q -> x = y.
Proof. by rewrite xp yq -value_reduced => ->; apply: value_reduced. Qed.

Lemma decide_le : Qle_bool p q = true -> x <= y.
Proof. by rewrite xp yq value_le. Qed.

Lemma decide_lt : Qle_bool q p = false -> x < y.
Proof. by rewrite ltNge xp yq value_le => ->. Qed.
End Operations.

Lemma computes_power x p n : computes x p -> computes (x ^+ n) (iter n (fun q => Qred (Qmult p q)) (inject_Z 1)).
Proof. by move=> xp; elim: n => [|n]; [apply: (computes_nat 1) | rewrite exprS; apply: computes_mul]. Qed.

Lemma computes_sum (f : nat -> rat) g range : (forall i, computes (f i) (g i)) ->
  computes (\sum_(i <- range) f i) (foldr (fun i q => Qred (Qplus (g i) q)) (inject_Z 0) range).
Proof.
move=> fg; elim: range => [|i rest]; last by rewrite big_cons; apply: computes_add.
by rewrite big_nil; apply: (computes_nat 0).
Qed.

Lemma computes_product (f : nat -> rat) g range : (forall i, computes (f i) (g i)) ->
  computes (\prod_(i <- range) f i) (foldr (fun i q => Qred (Qmult (g i) q)) (inject_Z 1) range).
Proof.
move=> fg; elim: range => [|i rest]; last by rewrite big_cons; apply: computes_mul.
by rewrite big_nil; apply: (computes_nat 1).
Qed.

(* Words are counted from the runs. That this is the number of subsets in the definition of A is proved. *)
Lemma computes_A k numbers i q : valid k numbers = true ->
  computes ((\sum_(j <- run_weights k numbers) P i j%:R (size numbers)%:R) / N k) q ->
  computes (A i (yates k numbers))%:R q.
Proof.
move=> is_valid; congr computes; apply: (canLR (mulfK (N_neq0 k))).
rewrite mulrC macwilliams_runs -[RHS](eq_bigl _ _ (@in_setT _)) -yates_all (sum_yates (valid_all k)) big_map.
by apply: eq_bigr => x _; rewrite weight_yates // /factors card_yates.
Qed.

Lemma computes_A' k numbers j : valid k numbers = true ->
  computes (A' j (yates k numbers))%:R (inject_Z (Z.of_nat (count_mem j (run_weights k numbers)))).
Proof. by move=> /A'_yates ->; apply: computes_nat. Qed.

Ltac by_computing := vm_compute; reflexivity.

Ltac translate :=
  lazymatch goal with |- computes ?x _ =>
    lazymatch x with
    | value _ => refine (computes_value _)
    | 0 => refine (computes_nat 0)
    | 1 => refine (computes_nat 1)
    | (A _ _)%:R => eapply computes_A; [by_computing | translate]
    | (A' _ _)%:R => eapply computes_A'; by_computing
    | ?n%:R => refine (computes_nat n)
    | _ + _ => eapply computes_add; translate
    | _ * _ => eapply computes_mul; translate
    | - _ => eapply computes_opp; translate
    | _ ^-1 => eapply computes_inv; translate
    | _ ^+ _ => eapply computes_power; translate
    | Order.max _ _ => eapply computes_max; translate
    | if _ then _ else _ => eapply computes_if; translate
    | \sum_(i <- _) _ => eapply computes_sum; intro; cbv beta; translate
    | \prod_(i <- _) _ => eapply computes_product; intro; cbv beta; translate
    | _ => let body := eval red in x in change x with body; translate
    end
  end.

Ltac evaluate :=
  rewrite /W /equation_13 /factors;
  repeat match goal with |- context [yates ?k ?numbers] => rewrite (@card_yates k numbers); last by_computing end;
  lazymatch goal with
  | |- _ = _ => eapply decide_eq
  | |- is_true (_ <= _) => eapply decide_le
  | |- is_true (_ < _) => eapply decide_lt
  end; [translate | translate | by_computing].

Lemma count_by_value (a b : nat) : a%:R = b%:R :> rat -> a = b.
Proof. by move/eqP; rewrite eqr_nat => /eqP. Qed.

Ltac count_words := apply: count_by_value; evaluate.
