(* A design as the paper writes it: by a defining relation in the letters 1, 2, ... *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Designs S0_Families.

(* D has n columns, one for each of the letters 1, ..., n, and I = w_1 = ... = w_p for these words. *)
Definition defined_by {k} (D : design k) (letter : column k -> nat) (n : nat) (words : seq (seq nat)) :=
  #|D| = n /\ [seq #|blocks D letter [:: i]| | i <- iota 1 n] = nseq n 1 /\
  defining_relation D (map (blocks D letter) words).
