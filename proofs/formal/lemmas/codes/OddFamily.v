(* The codes for k = 2r + 1: the 2^r + 1 points of the unit circle in GF(4^r), each with a parity bit. *)
From MaVerify Require Import Base Words Characters Fields Sidon.

Section Circle.
Variables (r : nat) (F : binary_field (r + r)).

Definition circle := [set x : F | x ^+ (2 ^ r + 1) == 1].
Definition with_parity (x : F) : column (1 + (r + r)) := row_mx (const_mx 1) (coordinates x).

Lemma card_circle : (2 ^ r + 1 <= #|circle|)%N.
Proof.
apply: roots_of_unity; rewrite card_elements expnD; apply/dvdnP; exists (2 ^ r - 1)%N.
by rewrite -subn_sqr -subn1.
Qed.

Lemma conjugate x : x \in circle -> x != 0 /\ x ^+ (2 ^ r) = x^-1.
Proof.
rewrite inE addn1 exprS => /eqP unit; split; last exact/esym/mulr1_eq.
by apply: contra_eq_neq unit => ->; rewrite mul0r eq_sym oner_neq0.
Qed.

(* The conjugate of a + b = c + d is 1/a + 1/b = 1/c + 1/d, so the products agree too. *)
Lemma circle_sidon : sidon circle with_parity.
Proof.
move=> a b c d /conjugate[a0 aE] /conjugate[b0 bE] /conjugate[c0 cE] /conjugate[d0 dE].
rewrite 2!add_row_mx -2!coordinatesD => /eq_row_mx[_ /coordinates_inj sum]; apply: (same_pair sum).
have /eqP := congr1 (fun x => x ^+ (2 ^ r)) sum; rewrite 2!frobenius aE bE cE dE -subr_eq0 => /eqP inverses.
by rewrite mulrBr {2}sum -(mul0r (a * b * c * d)) -inverses; field; rewrite a0 b0 c0 d0.
Qed.

Lemma circle_codes : codes_up_to (1 + (r + r)) (2 ^ r + 1).
Proof.
have parity x : high (row_mx (const_mx 1) 0) (with_parity x) by rewrite high_row_mx high0l /high big_ord1 !mxE.
apply: codes_from_sidon circle_sidon (high_neq0 (parity 0)) (fun x _ => parity x) card_circle.
by move=> x y /eq_row_mx[_ /coordinates_inj].
Qed.
End Circle.
