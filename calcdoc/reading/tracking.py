"""Notes every path that a piece of work looks at, and what it held, even if the work then fails."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcdoc import bounds

YAML_ENDINGS = (".yaml", ".yml")


@dataclass(frozen=True, slots=True)
class FileState:
    """A file's time, size and identity, and a digest of its content; empty if it is absent.

    A folder counts only for the rule files that it holds. `warning` is what reading the file
    drew, so that it is kept wherever the file's content is.
    """

    stamp: tuple[object, ...] = ()
    digest: bytes = b""
    warning: str = field(default="", compare=False)

    @classmethod
    def of(cls, path: Path) -> FileState:
        return cls(stamp_of(path), _digest(path))


FileStates = dict[Path, FileState]

_TRACKERS: ContextVar[tuple[FileStates, ...]] = ContextVar("trackers", default=())


def stamp_of(path: Path) -> tuple[object, ...]:
    try:
        if path.is_dir():
            names = (entry.name for entry in path.iterdir() if not entry.name.startswith("."))
            return "folder", *sorted(n for n in names if n.lower().endswith(YAML_ENDINGS))
        found = path.stat()
    except (OSError, ValueError):
        return ()
    return found.st_mtime_ns, found.st_size, found.st_ino


def _digest(path: Path) -> bytes:
    try:
        if not path.is_file() or path.stat().st_size > bounds.TABLE_BYTES:
            return b""
        return hashlib.sha256(os.fsencode(path.resolve()) + path.read_bytes()).digest()
    except (OSError, ValueError):
        return b""


@contextmanager
def tracking_reads() -> Iterator[FileStates]:
    """What the block looks at, in this thread."""
    seen: FileStates = {}
    token = _TRACKERS.set((*_TRACKERS.get(), seen))
    try:
        yield seen
    finally:
        _TRACKERS.reset(token)


def track_read(path: Path, state: FileState | None = None) -> None:
    """Call it before reading `path`, so that a save in between shows as a later change."""
    path = path.absolute()
    for seen in _TRACKERS.get():
        if path not in seen:
            seen[path] = state = state or FileState.of(path)
        elif state and state.warning:
            seen[path] = replace(seen[path], warning=state.warning)


def track_warning(path: Path, warning: str) -> None:
    """Note a doubt about the content of `path`, which has just been read."""
    path = path.absolute()
    for seen in _TRACKERS.get():
        if path in seen:
            seen[path] = replace(seen[path], warning=warning)


def unchanged(seen: FileStates) -> bool:
    return all(FileState.of(path) == state for path, state in seen.items())
