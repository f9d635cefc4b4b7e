"""Finds files whose names can be spelled in more than one way."""

from __future__ import annotations

import unicodedata
from contextlib import suppress
from pathlib import Path

from calcdoc.reading.text import plain_text
from calcdoc.reading.tracking import track_read


def as_stored(path: Path) -> Path:
    """`path` as the disk spells it.

    A Mac stores é as e and an accent. On other systems that is another name than the é which a
    keyboard gives, though both look the same. A path that exists as it is typed stays.
    """
    if str(path).isascii() or path.exists():
        return path
    folder = as_stored(path.parent) if path.parent != path else path
    if (folder / path.name).exists():
        return folder / path.name
    with suppress(OSError, ValueError):
        name = plain_text(path.name)
        return min(entry for entry in folder.iterdir() if plain_text(entry.name) == name)
    track_read(folder / unicodedata.normalize("NFD", path.name))  # it may yet arrive so
    return folder / path.name


def same_file(one: Path, other: Path) -> bool:
    """Whether writing one would replace the other, also where the disk ignores case."""
    with suppress(OSError):
        return one.samefile(other) and one.resolve().parent.samefile(other.resolve().parent)
    return one.resolve() == other.resolve()
