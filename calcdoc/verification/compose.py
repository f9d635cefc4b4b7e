"""The evidence on some methods as one document."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calcdoc.document.blocks import (
    Banner,
    Block,
    Bullets,
    Column,
    Document,
    Heading,
    PageBreak,
    Paragraph,
    TableRow,
)
from calcdoc.document.outline import Outline
from calcdoc.document.tables import fitted
from calcdoc.document.text import Badge, Link, PageOf, Quiet, Strong, Text
from calcdoc.document.wording import DASH, counted
from calcdoc.verification.chapter import AGREES, DIFFERS, Chapter, quantity
from calcdoc.verification.coverage import UNREACHED
from calcdoc.verification.derivations import PROOF_BADGES, proof_anchor
from calcdoc.verification.evidence import Evidence
from calcdoc.version import VERSION

_UNTRIED = Badge("NO EXAMPLES", "caution")
_MOST_LISTED = 12
_READING = (
    "Each rule file was read, and every rule and branch was checked for its dimensions. Each "
    "worked example was then computed as a calculation is. Inputs that it does not list have their "
    "default or catalogue values.",
    "A published value is printed in a source. A computed value, like an expected status, comes "
    "from a separate calculation: it tests the rule files and the program, but not the method.",
    "A rule or branch is reached if a compared value or status rests on it. Branches of functions "
    "and indexed rules are followed too. The terms of a min or max, the entries of a table and the "
    "trial values of a search are not.",
    "A rule that a group or variant copies counts once, and is reached if one of its copies is. "
    "Copies that are not reached are listed apart. Those that print without working are left out.",
)
_READING_OPINIONS = (
    "Each root, integral and extreme of the examples was found again by SciPy, on the same "
    "formulas, and must agree to six digits."
)
_READING_PROOFS = (
    "A claim is proved if SymPy showed it by exact algebra, for all values that meet its "
    "assumptions and give both sides a value. One that agrees numerically is not proved: it held "
    "at seeded points. Neither shows that the formulas describe the structure."
)


def compose_report(evidence: Sequence[Evidence]) -> Document:
    chapters = [Chapter(f"method-{number}", each) for number, each in enumerate(evidence, 1)]
    outline = Outline()
    banner = _banner(evidence)
    blocks: list[Block] = [banner, *_disagreements(chapters), *_overview(chapters)]
    reading = list(_READING)
    if any(each.second_opinions for each in evidence):
        reading.append(_READING_OPINIONS)
    if any(each.proofs for each in evidence):
        reading.append(_READING_PROOFS)
    blocks += [Heading(3, "How to read this report"), Bullets(tuple(reading)), *_acceptance()]
    for chapter in chapters:
        blocks += [PageBreak(), *chapter.blocks(outline)]
    subject = evidence[0].method.title if len(evidence) == 1 else counted(len(evidence), "method")
    return Document(
        kind="Verification report",
        title=f"calcdoc {VERSION}: {subject}",
        blocks=tuple(blocks),
        alert=None if banner.tone == "good" else Badge(banner.headline, banner.tone),
    )


def _banner(evidence: Sequence[Evidence]) -> Banner:
    agreements = [comparison.agrees for each in evidence for comparison in each.comparisons]
    expected = counted(len(agreements), "expected value")
    untried = sum(not each.comparisons for each in evidence)
    lacking = f" No worked example tests {counted(untried, 'method')}." if untried else ""
    opinions = [opinion.outcome for each in evidence for opinion in each.second_opinions]
    proofs = [proof.outcome for each in evidence for proof in each.proofs]
    searches = f"{len(opinions)} roots, integrals and extremes"
    claims = counted(len(proofs), "claim")
    faults = {
        f"of {expected} did not come out.": agreements.count(False),
        f"of {searches} came out otherwise by SciPy.": opinions.count("differs"),
        f"of {claims} turned out false.": proofs.count("false"),
    }
    if told := " ".join(f"{count} {fault}" for fault, count in faults.items() if count):
        return Banner("bad", "VERIFICATION FAILED", told + lacking)
    told = f"{len(agreements)} of {expected} came out within tolerance."
    if opinions:
        told += f" SciPy agrees on {opinions.count('agrees')} of {searches}."
    if proofs:
        told += f" SymPy proves {proofs.count('proved')} of {claims}"
        told += "; the rest agree numerically." if "agrees numerically" in proofs else "."
    if untried:
        return Banner("caution", "NOT VERIFIED", ((told if agreements else "") + lacking).strip())
    if missed := sum(len(each.method.unreproduced) for each in evidence):
        told += f" Apart from these, the report lists {counted(missed, 'published value')} that "
        told += "cannot be reproduced."
    return Banner("good", "ALL EXAMPLES AGREE", told)


def _disagreements(chapters: Sequence[Chapter]) -> Iterator[Block]:
    rows = [
        TableRow(
            (
                DIFFERS,
                Link(f"{chapter.method.name}, {c.example}", chapter.anchor(c.example)),
                chapter.symbol(c.name),
                quantity(c.expected),
                quantity(c.obtained),
                PageOf(chapter.anchor(c.example)),
            )
        )
        for chapter in chapters
        for c in chapter.evidence.comparisons
        if not c.agrees
    ]
    for chapter in chapters:
        for opinion in chapter.evidence.second_opinions:
            if opinion.outcome == "differs":
                anchor = chapter.anchor(opinion.example)
                link = Link(f"{chapter.method.name}, {opinion.example}", anchor)
                values = (quantity(opinion.scipy), " (SciPy)"), quantity(opinion.ours)
                rows.append(
                    TableRow((DIFFERS, link, chapter.symbol(opinion.name), *values, PageOf(anchor)))
                )
        for number, proof in enumerate(chapter.evidence.proofs, 1):
            if proof.outcome == "false":
                anchor = proof_anchor(chapter.key, number)
                link = Link(f"{chapter.method.name}, proof {proof.name}", anchor)
                rows.append(TableRow((PROOF_BADGES["false"], link, *[DASH] * 3, PageOf(anchor))))
    if rows:
        numbers = (Column(head, "right") for head in ("Expected", "Obtained", "Page"))
        columns = [Column(), Column("Example", grow=True), Column("Value"), *numbers]
        yield from fitted(columns, rows[:_MOST_LISTED])
    if len(rows) > _MOST_LISTED:
        yield Paragraph(Strong(f"{len(rows) - _MOST_LISTED} more are marked further on."))


def _overview(chapters: Sequence[Chapter]) -> list[Block]:
    heads = (
        "Published, agreeing",
        "Computed, agreeing",
        "Not reproduced",
        "Rules, branches reached",
    )
    columns = [Column("Method", grow=True), *(Column(head, "right") for head in heads)]
    return [*fitted([*columns, Column("Result"), Column("Page", "right")], [*map(_row, chapters)])]


def _row(chapter: Chapter) -> TableRow:
    method, comparisons = chapter.method, chapter.evidence.comparisons

    def share(found: list[bool]) -> Text:
        return f"{sum(found)}\u00a0of\u00a0{len(found)}" if found else DASH

    result = AGREES if comparisons else _UNTRIED
    if any(proof.outcome == "false" for proof in chapter.evidence.proofs):
        result = PROOF_BADGES["false"]
    opinions = [opinion.outcome for opinion in chapter.evidence.second_opinions]
    if "differs" in opinions or not all(comparison.agrees for comparison in comparisons):
        result = DIFFERS
    return TableRow(
        (
            (Link(Strong(method.name), chapter.key), " ", Quiet(method.title)),
            share([c.agrees for c in comparisons if c.origin == "published"]),
            share([c.agrees for c in comparisons if c.origin == "computed"]),
            str(len(method.unreproduced)),
            share([written.level != UNREACHED for written in chapter.coverage.written]),
            result,
            PageOf(chapter.key),
        )
    )


def _acceptance() -> Iterator[Block]:
    yield Heading(3, "Acceptance by the office")
    columns = [Column(), *(Column(head, grow=True) for head in ("Name", "Date", "Signature"))]
    rows = [TableRow((role, "", "", ""), tall=True) for role in ("Reviewed", "Approved")]
    yield from fitted(columns, rows)
