(* The terms of Theorem 4, and of the best designs with more than N/2 factors. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Export S0_Isomorphism.
Local Open Scope ring_scope.

(* No set of as many points of PG(k - 1, 2), which are the columns other than 0, has fewer words of length i. *)
Definition fewest_words {k} (i : nat) (D : design k) :=
  forall D1 : design k, 0 \notin D1 -> #|D1| = #|D| -> (A i D <= A i D1)%N.
Definition fewest_words_among_even {k} (i : nat) (D : design k) :=
  forall D1 : design k, even D1 -> #|D1| = #|D| -> (A i D <= A i D1)%N.

(* In twice the runs: the maximal even design of all columns with the first digit 1, and S in the hyperplane that it
   leaves. S :|: T is the union of S and T. *)
Definition with_maximal_even {h} (S : design h) : design (1 + h) :=
  [set prefix true c | c : column h] :|: [set prefix false c | c in S].
