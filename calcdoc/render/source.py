"""A document's source text in one format."""

from __future__ import annotations

from msgspec import Struct, field


class MarkupSource(Struct, frozen=True):
    """A document as text in one format, with the warnings that printing it gave."""

    text: str
    warnings: list[str] = field(default_factory=list)
