(* Isomorphism and rank. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Export S0_Designs.
Local Open Scope ring_scope.

(* Two designs are isomorphic if a change of basis takes the columns of one to those of the other. f @: D is the set of
   all f(c) with c in D. *)
Definition linear_map {k l} (f : column k -> column l) := forall a b, f (a + b) = f a + f b.
Definition isomorphic {k} (D1 D2 : design k) := exists f, linear_map f /\ injective f /\ D2 = f @: D1.

(* Before Theorem 4: the rank is the maximum number of independent columns. *)
Definition independent {k} (D : design k) := [forall w, word D w ==> (w == set0)].
Definition rank {k} (D : design k) : nat := \max_(B : design k | (B \subset D) && independent B) #|B|.

(* The column in twice the runs that has the digit b before those of c. *)
Definition prefix {k} (b : bool) (c : column k) : column (1 + k) := row_mx (const_mx b%:R) c.
