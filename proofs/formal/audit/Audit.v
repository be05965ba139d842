(* `Elpi audit "S1_Structure" ...` asks Coq what these files of statements/ define. Each constant of type Prop is a
   statement. The audit fails unless the file of the same name in theorems/ proves it under its own name, and, if it
   has variables or hypotheses, applies that theorem to all of them in NAME_example. It then defines `everything` from
   all that those files hold, so that one Print Assumptions covers it. *)
From elpi Require Import elpi.

Elpi Command audit.
Elpi Accumulate lp:{{
pred members i:list module-item, o:list gref.
members [] [].
members [gref Member | Items] [Member | Members] :- !, members Items Members.
members [submodule _ Inner | Items] Members :- !, members {std.append Inner Items} Members.
members [_ | Items] Members :- members Items Members.

pred contents i:string, i:string, o:list gref.
contents Folder Part Members :-
  Path is "MaVerify." ^ Folder ^ "." ^ Part, coq.locate-module Path Module, members {coq.env.module Module} Members.

pred is-statement i:gref.
is-statement Member :- coq.unify-eq {coq.env.typeof Member} {{ Prop }} ok.

pred named i:list gref, i:string, o:constant.
named Members Name C :- std.mem Members (const C), coq.gref->id (const C) Name, !.
named _ Name _ :- coq.error "audit:" Name "is missing".

pred demand i:prop, i:string, i:string.
demand Fact _ _ :- Fact, !.
demand _ Name Complaint :- coq.error "audit:" Name Complaint.

% The number of variables and hypotheses. No example could reach a hypothesis inside a conjunction.
pred premises i:term, o:int.
premises (prod _ _ Rest) N :- !, (pi x\ premises (Rest x) M), N is M + 1.
premises (let _ _ _ Rest) N :- !, pi x\ premises (Rest x) N.
premises {{ lp:P /\ lp:Q }} 0 :- !, premises P 0, premises Q 0.
premises _ 0.

pred applies i:constant, i:constant, i:int.
applies Example Theorem N :-
  coq.env.const-body Example (some (app [global (const Theorem) | Arguments])), std.length Arguments N.

pred check i:list gref, i:gref.
check Proved Statement :- std.do! [
  coq.gref->id Statement Name,
  named Proved Name Theorem,
  demand (coq.env.typeof (const Theorem) (global Statement)) Name "proves another statement",
  demand (Statement = const C, coq.env.const-body C (some Body)) Name "is no definition",
  demand (premises Body N) Name "has a forall or a hypothesis inside a conjunction: make it two statements",
  ExampleName is Name ^ "_example",
  if (N = 0) true (
    named Proved ExampleName Example,
    demand (applies Example Theorem N) ExampleName "does not apply its theorem to every variable and hypothesis"),
  coq.say "proved" Name,
].

pred check-part i:argument, o:list gref.
check-part (str Part) Proved :-
  std.filter {contents "statements" Part} is-statement Statements,
  if (Statements = []) (Proved = []) (contents "theorems" Part Proved),
  std.forall Statements (check Proved).

pred mention i:list gref, o:term.
mention [] {{ tt }}.
mention [Member | Members] (let `_` Type (global Member) _\ Rest) :- coq.env.typeof Member Type, mention Members Rest.

main Parts :-
  std.flatten {std.map Parts check-part} Proved,
  coq.env.add-const "everything" {mention Proved} {{ unit }} @transparent! _.
}}.
Elpi Typecheck.
