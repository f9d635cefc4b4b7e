"""Reads an entry under `proofs`. Its names and dimensions are checked when it is verified."""

from __future__ import annotations

from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import Place, quoted
from calcdoc.formula import tree
from calcdoc.formula.tree import Expression
from calcdoc.method.common import EntryContext, read_unit, valid_name
from calcdoc.method.entries import Entry
from calcdoc.reading import MappingNode, Node
from calcdoc.units import Unit

PROOF_KEYS = ("title", "ref", "note", "claim", "for", "let", "when", "seconds")
VARIABLE_KEYS = ("unit", "range")

_SIGNS = {"positive": ">", "non-negative": ">="}


class ProofVariable(Struct, frozen=True):
    """A name under `for`: a new one, or a value of the method that is set free."""

    unit: Unit | None
    range: Expression | None


class Proof(Entry, frozen=True, kw_only=True):
    """A claim about a method's formulas, for all values that its assumptions allow.

    `let` gives names a formula for this claim alone. SymPy may take `seconds` over it.
    """

    claim: Expression
    when: Expression | None
    variables: dict[str, ProofVariable]
    let: dict[str, Expression]
    seconds: int


def read_proof(name: str, node: Node, place: Place, context: EntryContext) -> Proof:
    fields = context.fields(name, node, place, PROOF_KEYS)
    variables = {key: _variable(key, value, at, context) for key, value, at in fields.named("for")}
    let = {}
    for key, value, at in fields.named("let"):
        with context.problems.catching(at, name):
            let[valid_name(key)] = context.formula(value)
        if key in variables:
            fields.report(f"{quoted(key)} stands under both 'for' and 'let'", "Keep one.")
    return Proof(
        **context.entry(name, fields),
        claim=context.required_formula(fields, "claim"),
        when=fields.read("when", context.formula, None),
        variables=variables,
        let=let,
        seconds=fields.read(
            "seconds",
            lambda node: node.as_whole(1, bounds.PROOF_SECONDS_AT_MOST),
            bounds.PROOF_SECONDS,
        ),
    )


def _variable(name: str, node: Node, place: Place, context: EntryContext) -> ProofVariable:
    def condition(node: Node) -> tree.Expression | None:
        if operator := _SIGNS.get(node.as_text()):
            return tree.Chain((tree.Symbol(name), tree.Number.of("0")), (operator,))
        return None if node.as_text() == "any" else context.formula(node)

    with context.problems.catching(place, name):
        valid_name(name)
        if not isinstance(node, MappingNode):
            return ProofVariable(None, condition(node))
        fields = context.fields(name, node, place, VARIABLE_KEYS)
        return ProofVariable(
            fields.read("unit", read_unit, None), fields.read("range", condition, None)
        )
    return ProofVariable(None, None)
