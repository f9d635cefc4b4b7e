"""Each unit against an independent definition: Pint's own, which calcdoc does not use."""

import re
from pathlib import Path

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.units import customary, parse_unit, usual_unit
from calcdoc.units.resolve import sizes_by_pint
from calcdoc.units.vocabulary import SIZES, spellings

# Where Pint spells a unit otherwise, or gives our spelling another meaning.
IN_PINT = {
    "lbm": "lb",
    "lbf": "force_pound",
    "Nmm": "N*mm",
    "Ncm": "N*cm",
    "Nm": "N*m",
    "daNm": "daN*m",
    "kNmm": "kN*mm",
    "kNcm": "kN*cm",
    "kNm": "kN*m",
    "MNm": "MN*m",
    "kgfm": "kgf*m",
    "tfm": "tf*m",
    "kipft": "kip*ft",
    "kipin": "kip*inch",
    "lbft": "lbf*ft",
    "lbin": "lbf*inch",
    "psf": "lbf/ft^2",
    "ksf": "kip/ft^2",
    "pcf": "lbf/ft^3",
    "kcf": "kip/ft^3",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "pli": "lbf/inch",
    "kli": "kip/inch",
    "pci": "lbf/inch^3",
    "rpm": "1/minute",  # cycles, as Hz; Pint counts 2π for each
    "h": "hour",
    "degC": "delta_degC",
    "degF": "delta_degF",
}
NAMES = sorted(set(spellings().values()))


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def test_the_kept_sizes_are_those_that_pint_gives_for_the_vocabulary():
    assert SIZES.read_text(encoding="utf-8") == sizes_by_pint(), "run `make units`"


@pytest.mark.parametrize("name", NAMES)
def test_size_and_dimension(name, registry):
    unit = parse_unit(name)
    expected = registry.Quantity(1.0, IN_PINT.get(name, name)).to(unit.dimension.in_base_units())
    assert float(unit.scale) == pytest.approx(expected.magnitude, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("text", "base"),
    [
        ("kN*m/m", "N"),
        ("kN/m/m", "N/mm^2"),
        ("kN/(m*K)", "N/mm/K"),
        ("kN m^-2", "N/mm^2"),
        ("m⁻¹", "1/mm"),
        ("MPa^(1/2)", "N^(1/2)/mm"),
        ("kN*m/rad", "N*mm"),
    ],
)
def test_a_compound_unit_keeps_its_spelling(text, base):
    unit = parse_unit(text)
    assert (unit.text, unit.dimension.in_base_units()) == (text, base)


@pytest.mark.parametrize("name", [*NAMES, "kN*m/m", "N/mm²", "kNm/rad", "1/K", "kg/m^3", "°C"])
def test_display_units_keep_the_dimension(name):
    unit = parse_unit(name)
    assert customary(unit).dimension == usual_unit(unit.dimension).dimension == unit.dimension


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(
    st.sampled_from(["mm", "kN*m", "kPa", "kip*ft", "deg", "°F", "day", "%"]),
    st.lists(st.from_regex(r"-?[0-9]{1,9}\.[0-9]{0,12}(e-?[0-9])?", fullmatch=True), max_size=3),
)
def test_converting_many_gives_the_floats_of_converting_each(text, numbers):
    unit = parse_unit(text)
    at_once = unit.all_to_base(numbers).tolist()
    assert list(map(repr, at_once)) == [repr(unit.to_base(n)) for n in numbers]


def test_the_manual_lists_every_unit():
    page = (Path(__file__).parents[2] / "docs" / "units.md").read_text(encoding="utf-8")
    table = page[page.index("| Length") : page.index("\n\n`lb` is")]
    assert {spellings()[word] for word in re.findall("`([^`]+)`", table)} == set(NAMES)
