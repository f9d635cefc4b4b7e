"""Replaces a set of output files together, or not at all."""

from __future__ import annotations

import os
import shutil
import signal
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from calcdoc.errors import CalcdocError, Place
from calcdoc.reading.paths import same_file


class OutputBlockedError(CalcdocError):
    """A failure to write that may pass by itself, as when a viewer holds the PDF open."""


def publish(
    folder: Path,
    files: Mapping[str, bytes],
    outdated: Iterable[str] = (),
    keep: Iterable[Path] = (),
    date: int | None = None,
    new_names: Mapping[str, str] | None = None,
) -> tuple[Path, ...]:
    """Write `files`, in order, and remove the `outdated` ones that they do not replace.

    None may be one of `keep`. `date` (in ns) is when the inputs were read: it becomes the
    files' time, so that make sees an input that was saved during the build as newer.
    An old file that has one of the `new_names` stays in the folder under that.
    """
    targets = [folder / name for name in dict.fromkeys([*files, *outdated])]
    inputs = list(keep)
    for target in targets:
        if not target.exists():
            continue
        if target.is_dir() or any(same_file(target, path) for path in inputs):
            what = "a folder" if target.is_dir() else "one of the project's own files"
            raise CalcdocError(
                f"this is {what}, and an output would replace it",
                "Rename it, or choose another output folder.",
                Place(target),
            )
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _staging_folder(folder) as staging:
            for name, content in files.items():
                (staging / name).write_bytes(content)
                if date is not None:
                    os.utime(staging / name, ns=(date, date))
            with _uninterrupted():
                _swap(staging, targets, new_names or {})
    except OSError as error:
        raise OutputBlockedError(
            f"cannot write the outputs: {error.strerror or error}",
            "Close any program that holds them open, and check the folder and its free space.",
            Place(folder),
        ) from None
    return tuple(folder / name for name in files)


@contextmanager
def _staging_folder(folder: Path) -> Iterator[Path]:
    """Not from `tempfile`, whose folders are private: on Windows, files made in one stay so."""
    staging = folder / f".calcdoc-{os.urandom(8).hex()}"
    staging.mkdir()
    try:
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _swap(staging: Path, targets: list[Path], new_names: Mapping[str, str]) -> None:
    """All old files leave before any new one arrives, so the two never stand side by side."""
    aside = {t: t.with_name(new_names[t.name]) for t in targets if t.name in new_names}
    old = [target for target in reversed(targets) if target.exists()]
    moves = [(t, aside.get(t, staging / f"earlier-{t.name}")) for t in old]
    moves += [(staging / t.name, t) for t in targets if (staging / t.name).exists()]
    done: list[tuple[Path, Path]] = []
    try:
        for source, destination in moves:
            source.replace(destination)
            done.append((source, destination))
    except BaseException:
        for source, destination in reversed(done):
            with suppress(OSError):
                destination.replace(source)
        raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold Ctrl-C and a request to terminate until the block is over."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    received: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: received.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for held in received[:1]:
            signal.raise_signal(held)
