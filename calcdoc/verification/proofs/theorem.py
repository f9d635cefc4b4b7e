"""A proof's claim with all that it rests on, checked for its names and dimensions."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Problems, quoted
from calcdoc.formula import tree
from calcdoc.formula.kinds import FLAG, Kind, Words
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.entries import Branch, Definition, Input, Requirement, Rule
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.graph import build_graph, reachable, reads_of
from calcdoc.method.model import Method
from calcdoc.method.names import NameResolver, is_single
from calcdoc.method.proofs import Proof, ProofVariable
from calcdoc.method.sizes import check_sizes
from calcdoc.units import ONE, Dimension, usual_unit


class Relation(Struct, frozen=True):
    """One comparison of two sides."""

    left: Expression
    operator: str
    right: Expression


class Theorem(Struct, frozen=True):
    """A proof, ready to be tried.

    `method` holds just what the claim and its assumptions read, and its inputs are the variables.
    The claim holds if all its `relations` do. `row_ranges` hold in each row of a list.
    """

    proof: Proof
    method: Method
    relations: tuple[Relation, ...]
    assumptions: tuple[Expression, ...]
    row_ranges: tuple[Expression, ...]

    @property
    def sides(self) -> list[Expression]:
        return [side for relation in self.relations for side in (relation.left, relation.right)]

    def nodes(self) -> list[Expression]:
        """Every part of every formula that the claim reads."""
        behind = (f for entry in self.method.definitions.values() for f in formulas(entry))
        wholes = (self.proof.claim, *self.assumptions, *behind)
        return [node for whole in wholes for node in tree.walk(whole)]


def conjuncts(condition: Expression) -> Iterator[Expression]:
    """The conditions that must all hold, with a chain such as a < b < c taken apart."""
    if isinstance(condition, tree.Chain) and condition.precedence() == tree.AND:
        for operand in condition.operands:
            yield from conjuncts(operand)
    elif isinstance(condition, tree.Chain) and condition.precedence() == tree.COMPARISON:
        for operator, pair in zip(condition.operators, pairwise(condition.operands), strict=True):
            yield tree.Chain(pair, (operator,))
    else:
        yield condition


def as_relation(condition: Expression) -> Relation | None:
    match condition:
        case tree.Chain((left, right), (operator,)) if condition.precedence() == tree.COMPARISON:
            return Relation(left, operator, right)
    return None


def theorem_of(method: Method, proof: Proof) -> Theorem:
    definitions = _definitions(method, proof)
    names = NameResolver(definitions, Problems())
    claim = names.formula(proof.claim)
    when = [names.formula(proof.when)] if proof.when else []
    ranges = {
        name: names.formula(entry.range)
        for name, entry in definitions.items()
        if isinstance(entry, Input) and entry.range and not entry.index
    }
    lists = (entry for entry in method.inputs.values() if entry.index)
    row_ranges = {entry.name: entry.range for entry in lists if entry.range}
    reads = {name: reads_of(entry) for name, entry in definitions.items()}
    reads |= {
        name: (*reads[name], *names_in([condition]))
        for name, condition in (ranges | row_ranges).items()
    }
    needed = reachable(reads, names_in([claim, *when]))
    for name in (*proof.variables, *proof.let):
        if name not in needed:
            raise CalcdocError(f"the claim does not depend on '{name}'", "Remove it.")
    assumptions = [*dict.fromkeys(c for name, c in ranges.items() if name in needed), *when]
    own = _checked(
        method,
        {name: entry for name, entry in definitions.items() if name in needed},
        [
            Requirement(name=proof.name, title=proof.title, place=proof.place, require=condition)
            for condition in (claim, *assumptions)
        ],
    )
    relations = []
    for part in conjuncts(claim):
        if (relation := as_relation(part)) is None or relation.operator == "!=":
            raise CalcdocError(
                f"{quoted(to_text(part))} is no equation or inequality",
                "Write the claim like a = b or a <= b. Join several with 'and'.",
            )
        relations.append(relation)
    return Theorem(
        replace(proof, claim=claim, when=when[0] if when else None),
        own,
        tuple(relations),
        tuple(assumptions),
        tuple(c for name, c in row_ranges.items() if name in needed),
    )


def _definitions(method: Method, proof: Proof) -> dict[str, Definition]:
    """The method's, with each name under `for` as an input and each under `let` as a rule."""
    definitions, kinds = dict(method.definitions), dict(method.kinds)
    for name in (*proof.variables, *proof.let):
        if name in definitions and not is_single(definitions[name]):
            cause = f"the method's '{name}' is no single value"
            raise CalcdocError(cause, "Choose another name here.")
    for name, variable in proof.variables.items():
        definitions[name] = _variable(method, proof, name, variable)
        kinds.setdefault(name, definitions[name].unit.dimension)
    inference = DimensionProof(definitions, kinds).inference
    for name, formula in proof.let.items():
        formula = NameResolver(definitions, Problems()).formula(formula)
        if known := definitions.get(name):
            symbol, unit = known.symbol, known.unit
        else:
            kind = kinds[name] = inference.kind(formula)
            symbol, unit = name, usual_unit(kind) if isinstance(kind, Dimension) else ONE
        definitions[name] = Rule(
            name=name,
            title=name,
            place=proof.place,
            symbol=symbol,
            unit=unit,
            branches=(Branch(None, formula),),
        )
    return definitions


def _variable(method: Method, proof: Proof, name: str, variable: ProofVariable) -> Input:
    known, kind = method.definitions.get(name), method.kinds.get(name)
    if known and variable.unit and variable.unit.dimension != kind:
        cause = f"the method's '{name}' is {kind}, not {variable.unit.dimension}"
        raise CalcdocError(cause, "Remove the unit, or choose another name.")
    if isinstance(known, Input):
        return replace(known, range=variable.range)
    return Input(
        name=name,
        title=name,
        place=proof.place,
        symbol=known.symbol if known else name,
        unit=known.unit if known else variable.unit or ONE,
        range=variable.range,
        flag=kind == FLAG,
        choices=dict.fromkeys(sorted(kind.words), "") if isinstance(kind, Words) else {},
    )


def _checked(
    method: Method, definitions: dict[str, Definition], conditions: list[Requirement]
) -> Method:
    """A method of these definitions alone, which has passed the checks of a loaded one."""
    problems = Problems()
    graph = build_graph(definitions, problems)
    problems.raise_any()
    check_sizes([*(definitions[name] for name in graph.order), *conditions], problems)
    problems.raise_any()
    kinds: dict[str, Kind] = {}
    DimensionProof(definitions, kinds).prove(graph.order, conditions, problems)
    problems.raise_any()
    entries = (*definitions.values(), *conditions)
    nodes = (node for entry in entries for f in formulas(entry) for node in tree.walk(f))
    fresh = {node.text for node in nodes if isinstance(node, tree.Word)} - {*method.words}
    return replace(
        method,
        definitions=definitions,
        graph=graph,
        kinds=kinds,
        words=(*method.words, *sorted(fresh)),
        checks={},
        limits={},
        warnings={},
        provided={},
        results=(),
        examples={},
        figures={},
        schedules={},
        proofs={},
        starter=None,
    )
