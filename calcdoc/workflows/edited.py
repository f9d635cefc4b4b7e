"""Keeps a Word note or a workbook that somebody has edited from being lost in the next build."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from hashlib import sha256
from itertools import count
from pathlib import Path

from msgspec import Struct

DIGEST_FILE = ".calcdoc-digests"
_EDITABLE = ("note.docx", "note.xlsx")


class EditedFiles(Struct, frozen=True):
    """What a build must do for the editable files in its folder.

    `new_names` are for the edited ones that it would replace or remove. `digests` is the content
    of DIGEST_FILE, by which the next build tells. It is empty if there will be no such file.
    """

    new_names: dict[str, str]
    digests: bytes

    @property
    def warnings(self) -> list[str]:
        return [
            f"{name} is not as the last build wrote it, so it was kept as {new}"
            for name, new in self.new_names.items()
        ]


def edited_files(
    folder: Path, files: Mapping[str, bytes], outdated: Collection[str]
) -> EditedFiles:
    """`files` are about to be written into `folder`, and the `outdated` ones removed."""
    recorded = _content(folder / DIGEST_FILE).splitlines(keepends=True)
    new_names, lines = {}, []
    for name in _EDITABLE:
        if name not in files and name not in outdated:
            lines += [line for line in recorded if line.split()[1:] == [name.encode()]]
            continue
        own = [_line(name, files[name])] if name in files else []
        lines += own
        path = folder / name
        if path.is_file() and _line(name, _content(path)) not in (*recorded, *own):
            names = (f"superseded-{number}-{name}" for number in count(1))
            new_names[name] = next(new for new in names if not (folder / new).exists())
    return EditedFiles(new_names, b"".join(lines))


def _line(name: str, content: bytes) -> bytes:
    return f"{sha256(content).hexdigest()}  {name}\n".encode()


def _content(path: Path) -> bytes:
    """Empty for a file that cannot be read, which thus counts as edited."""
    try:
        return path.read_bytes()
    except OSError:
        return b""
