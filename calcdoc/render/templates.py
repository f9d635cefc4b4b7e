"""The Jinja templates round a printed document, from an office's folder or else the shipped one."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterable
from pathlib import Path

from jinja2 import (
    BaseLoader,
    BytecodeCache,
    Environment,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
)
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment

from calcdoc.document.blocks import Document, Picture
from calcdoc.document.maths.widths import shortened
from calcdoc.document.text import Text
from calcdoc.errors import CalcdocError, Place, suggestion
from calcdoc.reading.tracking import track_read
from calcdoc.resources import TEMPLATES
from calcdoc.version import VERSION

_FIELDS = ("title", "kind", "project", "client", "office", "number", "revision", "date")
_HEAD_EMS = {"running_title": 62.0, "running_number": 15.0, "running_revision": 8.0}
_REMEDY = "Compare it with the shipped template of that name."


class _CompiledTemplates(BytecodeCache):
    """What Jinja compiled earlier in this process. It takes that only if the source is the same."""

    def __init__(self) -> None:
        self._kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._kept.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._kept[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _CompiledTemplates()


class Templates(BaseLoader):
    """The templates of an office, and behind them the shipped ones.

    `read` lists the files that were used.
    """

    def __init__(self, office: Path | None) -> None:
        if office is not None and not office.is_dir():
            raise CalcdocError(
                "the folder of templates does not exist", "Check its path.", Place(office)
            )
        self._office = office
        self._format = ""
        self._latest = TEMPLATES
        self.read: dict[Path, None] = {}
        self._environment = ImmutableSandboxedEnvironment(
            *("<%", "%>", "<<", ">>", "<%#", "#%>"),
            loader=self,
            bytecode_cache=_COMPILED,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )

    def filled(self, format_name: str, name: str, values: dict[str, object]) -> str:
        """The template `name` of a format. The sandbox keeps it from reaching into Python."""
        self._format = format_name
        try:
            return self._environment.get_template(name).render(values)
        except CalcdocError:
            raise
        except TemplateSyntaxError as error:
            place = Place(self._latest, error.lineno)
            raise CalcdocError(f"bad template: {error.message}", _REMEDY, place) from None
        except Exception as error:  # a template's expression can raise anything
            frames = traceback.extract_tb(error.__traceback__)
            places = [Place(Path(f.filename), f.lineno) for f in frames]
            within = [place for place in places if place.file in self.read]
            cause, remedy = f"bad template: {error}", _REMEDY
            if isinstance(error, TemplateNotFound):
                known = sorted(path.name for path in (TEMPLATES / format_name).iterdir())
                cause, remedy = f"no template '{error.name}'", suggestion(str(error.name), known)
            raise CalcdocError(cause, remedy, within[-1] if within else None) from None

    def office_file(self, format_name: str, names: Iterable[str]) -> Path | None:
        """The first of `names` that the office has: a file that is no text, and is not shipped."""
        folders = [self._office / format_name, self._office] if self._office else []
        for path in (folder / name for name in names for folder in folders):
            track_read(path)
            if path.is_file():
                self.read[path] = None
                return path
        return None

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        folders = [self._office / self._format, self._office] if self._office else []
        for folder in [*folders, TEMPLATES / self._format]:
            track_read(path := folder / template)
            if Path(template).name == template and path.is_file():
                self.read[path], self._latest = None, path
                try:
                    return path.read_text(encoding="utf-8-sig"), str(path), None
                except (OSError, UnicodeDecodeError) as error:
                    cause = f"cannot read the template: {error}"
                    raise CalcdocError(cause, "Save it as UTF-8 text.", Place(path)) from None
        raise TemplateNotFound(template)


def running_texts(document: Document) -> dict[str, str]:
    """The title, number and revision, shortened to fit the head of a page."""
    running = (document.project or document.title, document.number, document.revision)
    pairs = zip(_HEAD_EMS.items(), running, strict=True)
    return {name: shortened(whole, room) for (name, room), whole in pairs}


def values_of(
    document: Document,
    text: Callable[[Text], str],
    picture: Callable[[Picture], str],
) -> dict[str, object]:
    """What every format's templates can print, already escaped by that format's printer."""
    typed = {name: getattr(document, name) for name in _FIELDS} | running_texts(document)
    return {
        **{name: text(value) if value else "" for name, value in typed.items()},
        "fingerprint": text(document.fingerprint) if document.fingerprint else "",
        "alert": text(document.alert) if document.alert else "",
        "logo": picture(document.logo) if document.logo else "",
        "letter": document.paper == "letter",
        "version": VERSION,
    }
