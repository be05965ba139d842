(* Section 5: the two closing examples. Each design is the best of all of its size, even or not. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Designs S0_Letters.

(** [examples] The complement of the 2^(8-2) design I = 1237 = 345678 is a minimum aberration 2^(24-18) design. *)
Definition example_at_64_runs : Prop := forall (D D' : design 6) letter, complementary D D' ->
  defined_by D' letter 8 [:: [:: 1; 2; 3; 7]; [:: 3; 4; 5; 6; 7; 8]] -> #|D| = 24 /\ minimum_aberration D.

(** [examples] The complement of the 2^(9-2) design I = 123458 = 345679 is a minimum aberration 2^(55-48) design. *)
Definition example_at_128_runs : Prop := forall (D D' : design 7) letter, complementary D D' ->
  defined_by D' letter 9 [:: [:: 1; 2; 3; 4; 5; 8]; [:: 3; 4; 5; 6; 7; 9]] -> #|D| = 55 /\ minimum_aberration D.
