(* The kernel checks the search for 128 runs and 41 factors. A long run has a file, and so a core, to itself. *)
From MaVerify Require Import Base SearchChecker.
From MaVerify Require Search_k7_m23.

Lemma accepted_k7_m23 : accepts 7 Search_k7_m23.data.
Proof. by_the_kernel. Qed.
