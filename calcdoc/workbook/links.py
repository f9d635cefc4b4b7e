"""An input that is linked to another calculation, as a live formula."""

from __future__ import annotations

from fractions import Fraction

from calcdoc.evaluate.links import source_case
from calcdoc.formula import tree
from calcdoc.formula.kinds import Flag, Words
from calcdoc.workbook import terms
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.terms import Term, if_else, word
from calcdoc.workbook.translation import Translator


def linked_value(sheets: CaseSheets, name: str) -> Term | None:
    """The formula of a linked input. None if the workbook lacks the case that it reads."""
    calculated = sheets.calculated
    link = calculated.calculation.links[name]
    source = calculated.earlier[link.calculation]
    case = source_case(link, source.record, calculated.calculation.loads.names[sheets.case])
    source_cases = [own for own in source.cases if case in (None, own.case)]
    if not source_cases:
        return None
    term = Translator(source_cases[0], "", link.name).guarded(tree.Symbol(link.name))
    term = source_cases[0].scratch.cell(term, f"{link.name}, for {calculated.calculation.name}")
    kind = calculated.method.kinds[name]
    if isinstance(kind, Flag):
        term = if_else(term, word("yes"), word("no"))
    elif not isinstance(kind, Words):
        if link.factor != "1":
            term = terms.joined(term, "*", terms.literal(Fraction(link.factor)))
        term = terms.in_unit(term, calculated.printed_values.unit(name))
    uncovered = ",".join(f'{own.verdict}="not-covered"' for own in source_cases)
    return if_else(Term(f"AND({uncovered})"), terms.UNDEFINED, term)
