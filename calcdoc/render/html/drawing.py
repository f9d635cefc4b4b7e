"""A drawing as SVG within HTML. Its colours are those that templates/html defines."""

from __future__ import annotations

from calcdoc.document.drawing import LETTER_SIZE, Circle, Drawing, Ink, Item, Label
from calcdoc.render.html.maths import maths

_COLOURS = {"accent": "var(--accent)", "quiet": "var(--quiet)", "bad": "var(--tone)"}
_JUSTIFIED = {"left": "flex-start", "center": "center", "right": "flex-end"}
_STRUT = 12  # taller than any label, so that it fixes where the baseline falls


def drawing(figure: Drawing) -> str:
    style = f"width:{figure.width / 10:.2f}rem;max-width:100%;overflow:visible"
    return (
        f'<svg class="bad" viewBox="0 0 {figure.width:.2f} {figure.height:.2f}" style="{style}" '
        f'stroke-linecap="round" stroke-linejoin="round">\n'
        + "".join(f"{_item(item, figure.height)}\n" for item in figure.items)
        + "</svg>"
    )


def _colour(ink: Ink | None) -> str:
    if ink is None:
        return "none"
    name = _COLOURS.get(ink.colour, ink.colour)
    return name if ink.strength == 100 else f"color-mix(in srgb,{name} {ink.strength}%,white)"


def _item(item: Item, height: float) -> str:
    if isinstance(item, Label):
        return _label(item, height)
    style = f"fill:{_colour(item.fill)}"
    if stroke := item.stroke:
        style += f";stroke:{_colour(stroke.ink)};stroke-width:{stroke.width}"
        style += f";stroke-dasharray:{' '.join(map(str, stroke.dashes))}" if stroke.dashes else ""
    if isinstance(item, Circle):
        centre = f'cx="{item.at[0]:.2f}" cy="{height - item.at[1]:.2f}"'
        return f'<circle {centre} r="{item.radius:.2f}" style="{style}"/>'
    runs = (" ".join(f"{x:.2f},{height - y:.2f}" for x, y in run) for run in item.runs)
    outline = "".join(f"M{run}{'Z' if item.closed else ''}" for run in runs)
    return f'<path d="{outline}" style="{style}"/>'


def _label(label: Label, height: float) -> str:
    """MathML in a box of no width, from which it overflows to the side that it should."""
    pose = f"translate({label.at[0]:.2f} {height - label.at[1]:.2f})"
    if label.turned:
        pose += " rotate(-90)"
    style = (
        f"display:flex;align-items:baseline;justify-content:{_JUSTIFIED[label.align]};width:0;"
        f"white-space:nowrap;font-size:{LETTER_SIZE:g}px;line-height:0;color:{_colour(label.ink)}"
    )
    return (
        f'<foreignObject transform="{pose}" y="-{_STRUT}" width="1" height="{2 * _STRUT}" '
        f'overflow="visible"><div style="{style}"><span style="height:{_STRUT}px"></span>'
        f'<math style="flex:none">{maths(label.box)}</math></div></foreignObject>'
    )
