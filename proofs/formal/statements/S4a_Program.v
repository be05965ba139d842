(* Section 4: the linear program, (13) to (21). *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [equation-13] The MacWilliams identities, (13). *)
Definition macwilliams_identity : Prop := forall k (D : design k) i, (A i D)%:R = equation_13 D i.
