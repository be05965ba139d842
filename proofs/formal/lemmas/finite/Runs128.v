(* The kernel checks the searches for 128 runs and complements of 10 to 21 factors. *)
From MaVerify Require Import Base SearchChecker.
From MaVerify Require Search_k7_m10 Search_k7_m11 Search_k7_m12 Search_k7_m13 Search_k7_m14 Search_k7_m15.
From MaVerify Require Search_k7_m16 Search_k7_m17 Search_k7_m18 Search_k7_m19 Search_k7_m20 Search_k7_m21.

Lemma accepted_k7_m10 : accepts 7 Search_k7_m10.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m11 : accepts 7 Search_k7_m11.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m12 : accepts 7 Search_k7_m12.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m13 : accepts 7 Search_k7_m13.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m14 : accepts 7 Search_k7_m14.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m15 : accepts 7 Search_k7_m15.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m16 : accepts 7 Search_k7_m16.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m17 : accepts 7 Search_k7_m17.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m18 : accepts 7 Search_k7_m18.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m19 : accepts 7 Search_k7_m19.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m20 : accepts 7 Search_k7_m20.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k7_m21 : accepts 7 Search_k7_m21.data.
Proof. by_the_kernel. Qed.
