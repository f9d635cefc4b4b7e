"""With CALCDOC_NO_SKIPS set, as it is in CI, a skipped test counts as failed."""

import gc
import os

import pytest

# More than a note or a workbook holds, so that most are gone before the collector would walk them.
OBJECTS_BETWEEN_COLLECTIONS = 3_000_000

gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each worker has one core


def pytest_runtest_teardown():
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)  # the command line sets its own


def _no_skip(report):
    if report.skipped and os.environ.get("CALCDOC_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"this test may not be skipped here: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _no_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _no_skip((yield))


# Each worker takes whole files. With the slow ones first, none is left alone with one at the end.
SLOW_FILES = (
    "tests/workbook/test_projects.py",
    "tests/render/test_pdf.py",
    "tests/test_installation.py",
    "tests/test_manual.py",
    "tests/verification/test_shipped.py",
    "tests/verification/test_proofs.py",
    "tests/workflows/test_make.py",
    "tests/workbook/test_sheets.py",
    "tests/workflows/test_watch.py",
    "tests/workflows/test_warm_builds.py",
    "tests/workbook/test_language.py",
)


def pytest_collection_modifyitems(items):
    places = {file: place for place, file in enumerate(SLOW_FILES)}
    items.sort(key=lambda item: places.get(item.nodeid.partition("::")[0], len(places)))
