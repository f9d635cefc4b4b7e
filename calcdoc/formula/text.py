"""An expression tree as formula text, which parses back to the same value."""

from __future__ import annotations

from calcdoc.formula import tree
from calcdoc.formula.tree import Expression


def to_text(node: Expression) -> str:
    match node:
        case tree.Number():
            return f"{node.text}[{node.unit}]" if node.unit.text else node.text
        case tree.Chain():
            return _chain(node)
        case tree.Symbol() | tree.Local() | tree.Constant():
            return node.name
        case tree.Power():
            return _power(node)
        case tree.Call():
            return f"{node.name}({', '.join(map(to_text, node.arguments))})"
        case tree.Word():
            return f'"{node.text}"'
        case tree.Unary(operator="not"):
            return f"not {_bracketed(node.operand, tree.ATOM)}"
        case tree.Unary():
            return f"-{_bracketed(node.operand, tree.POWER)}"
        case tree.Element():
            return f"{node.name}[{to_text(node.position)}]"
        case tree.Rounding():
            return f"{node.operator}({', '.join(map(to_text, node.operands))})"
        case tree.Reduction(named=True):
            name = {"max": "largest", "min": "smallest"}.get(node.operator, node.operator)
            return f"{name}({to_text(node.body)}, {node.index})"
        case tree.Reduction():
            return f"{node.operator}({to_text(node.body)})"
        case tree.Integral() | tree.Extremum():
            name = node.operator if isinstance(node, tree.Extremum) else "integral"
            points = ", ".join(map(to_text, node.points))
            return f"{name}({to_text(node.body)}, {node.variable}, {points})"
        case tree.Total():
            return f"total({node.name})"
        case tree.InUnit() | tree.WithUnit():
            return to_text(node.operand)


def _bracketed(node: Expression, least: int) -> str:
    return to_text(node) if node.precedence() >= least else f"({to_text(node)})"


def _power(node: tree.Power) -> str:
    base = to_text(node.base)
    with_unit = isinstance(node.base, tree.Number) and bool(node.base.unit.text)
    if with_unit or node.base.precedence() < tree.ATOM:
        base = f"({base})"
    return f"{base}^{_bracketed(node.exponent, tree.ATOM)}"


def _chain(node: tree.Chain) -> str:
    level = node.precedence()
    text = _bracketed(node.operands[0], level + 1)
    for operator, operand in zip(node.operators, node.operands[1:], strict=True):
        written = _bracketed(operand, level + 1)
        if level >= tree.SUM and written.startswith("-"):
            written = f"({written})"
        text += f"{operator}{written}" if level == tree.PRODUCT else f" {operator} {written}"
    return text
