"""Proves a theorem with SymPy, case by case. It runs in a process of its own."""

from __future__ import annotations

import faulthandler
import pickle
import sys

from calcdoc.method.formulas import names_in
from calcdoc.method.graph import reachable
from calcdoc.verification.proofs.facts import Facts, NotProvedError, UndecidedError
from calcdoc.verification.proofs.theorem import Relation, Theorem
from calcdoc.verification.proofs.translation import HOLDS, SympyTranslator

_MOST_CASES = 400  # those that the assumptions exclude are counted too


def is_proved(theorem: Theorem) -> bool:
    return all(_relation_is_proved(theorem, relation) for relation in theorem.relations)


def _relation_is_proved(theorem: Theorem, relation: Relation) -> bool:
    """The first try leaves the rules that both sides read as unknowns, which is often enough."""
    method = theorem.method
    left, right = (
        reachable(method.graph.reads, names_in([side])) for side in (relation.left, relation.right)
    )
    shared = (left & right) - method.inputs.keys()
    if shared and _holds_in_every_case(theorem, relation, shared):
        return True
    return _holds_in_every_case(theorem, relation, set())


def _holds_in_every_case(theorem: Theorem, relation: Relation, opaque: set[str]) -> bool:
    pending = [Facts()]
    for _ in range(_MOST_CASES):
        facts = pending.pop()
        translator = SympyTranslator(theorem.method, facts, opaque)
        try:
            assumed = all(map(translator.holds, theorem.assumptions))
            if assumed and not _holds(relation, translator, thorough=not opaque):
                return False
        except UndecidedError as undecided:
            for signs in (undecided.others, undecided.wanted):
                pending.append(facts.with_fact(undecided.expression, signs))
        except NotProvedError:
            return False
        if not pending:
            return True
    return False


def _holds(relation: Relation, translator: SympyTranslator, thorough: bool) -> bool:
    difference = translator.value(relation.left) - translator.value(relation.right)
    if relation.operator == "==":
        return translator.is_zero(difference, thorough)
    wanted = HOLDS[relation.operator]
    return translator.signs_of(difference) <= wanted or (
        0 in wanted and translator.is_zero(difference, thorough=False)
    )


def serve() -> None:
    """Read theorems from standard input, and answer each with a line: yes or no."""
    for theorem in pickle.load(sys.stdin.buffer):
        # This timer needs neither signals nor the interpreter's lock, so it ends the process on
        # every system, also in the middle of one long multiplication or once the parent has gone.
        print("started", flush=True)
        faulthandler.dump_traceback_later(theorem.proof.seconds, exit=True)
        try:
            proved = is_proved(theorem)
        except Exception:  # SymPy gives up in many ways, and none is a proof
            proved = False
        faulthandler.cancel_dump_traceback_later()
        print("yes" if proved else "no", flush=True)
