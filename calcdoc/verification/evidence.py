"""What running a method's worked examples gave."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from msgspec import Struct

from calcdoc.evaluate.record import CalculationRecord
from calcdoc.method.model import Method
from calcdoc.verification.proofs.run import ProofResult

OpinionOutcome = Literal["agrees", "differs", "unconfirmed"]


@dataclass(frozen=True, slots=True)
class ComparedValue:
    """One expected value, check status or verdict. `origin` is `published` or `computed`."""

    example: str
    name: str
    expected: str
    obtained: str
    tolerance: str
    origin: str
    agrees: bool


@dataclass(frozen=True, slots=True)
class SecondOpinion:
    """One search of a worked example, made again by SciPy.

    `search` is `root`, or the text of a formula within the entry `name`. It is `unconfirmed` where
    SciPy finds no value.
    """

    example: str
    name: str
    search: str
    outcome: OpinionOutcome
    ours: str
    scipy: str


class Evidence(Struct, frozen=True):
    """What running one method's worked examples gave.

    `records` are traced, and named after their examples. `digest` is that of the rule files.
    """

    method: Method
    comparisons: tuple[ComparedValue, ...]
    records: tuple[CalculationRecord, ...]
    digest: str
    proofs: tuple[ProofResult, ...] = ()
    second_opinions: tuple[SecondOpinion, ...] = ()
