"""Rewrites a PNG or JPEG file in a form that every printer shows alike."""

from __future__ import annotations

import struct
import warnings
from contextlib import suppress
from functools import lru_cache
from io import BytesIO
from pathlib import Path

from msgspec import Struct
from PIL import ExifTags, Image, ImageFile, JpegImagePlugin, PngImagePlugin

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place

_LONGEST_SIDE = 4000  # pixels: 600 to the inch across the page, and within TeX's largest length
_JPEG_QUALITY = 92
_DAMAGE = (OSError, SyntaxError, ValueError, EOFError, IndexError, TypeError, struct.error)
# For each orientation in EXIF, what sets the image upright.
_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
_QUARTER_TURNED = (5, 6, 7, 8)


class PlainImage(Struct, frozen=True):
    """An image file without metadata. Its size is in pixels of the original, set upright."""

    suffix: str
    data: bytes
    width: int
    height: int


@lru_cache(maxsize=16)  # a large photograph takes a second, and `watch` would pay it on each save
def plain_image(original: bytes, path: Path) -> PlainImage:
    """The image in the file `path`, whose content is `original`."""
    with warnings.catch_warnings(action="ignore"):  # they concern metadata, which is dropped
        image = _opened(original, path)
        try:
            return _rewritten(image)
        except _DAMAGE as error:
            cause = f"the image is damaged: {error}"
            raise CalcdocError(cause, "Export it again from its source.", Place(path)) from None


def _opened(original: bytes, path: Path) -> ImageFile.ImageFile:
    """Unlike `Image.open`, this tries no other format, and leaves the limit of size to us."""
    image: ImageFile.ImageFile
    try:
        if original.startswith(b"\x89PNG"):
            image = PngImagePlugin.PngImageFile(BytesIO(original))
        else:
            image = JpegImagePlugin.JpegImageFile(BytesIO(original))
    except _DAMAGE:
        cause = "the image is neither a PNG nor a JPEG file that can be read"
        raise CalcdocError(cause, "Save it again as one of these.", Place(path)) from None
    if image.width * image.height > bounds.IMAGE_PIXELS:
        raise CalcdocError(
            f"the image has {image.width} by {image.height} pixels, "
            f"which is more than {bounds.IMAGE_PIXELS // 1_000_000} million",
            f"Scale it down. A page needs no more than {_LONGEST_SIDE} pixels a side.",
            Place(path),
        )
    return image


def _rewritten(original: ImageFile.ImageFile) -> PlainImage:
    width, height = original.size
    share = min(1.0, _LONGEST_SIDE / max(width, height))
    size = max(1, round(width * share)), max(1, round(height * share))
    original.draft(None, size)  # a JPEG file can be decoded at a fraction of its size
    original.load()
    orientation = _orientation(original)
    image = _in_eight_bits(original).resize(size, Image.Resampling.LANCZOS, reducing_gap=2)
    image = _in_srgb(image, original.info.get("icc_profile"))
    if orientation in _UPRIGHT:
        image = image.transpose(_UPRIGHT[orientation])
    if orientation in _QUARTER_TURNED:
        width, height = height, width
    image.info = {}
    file = BytesIO()
    if original.format == "PNG":
        image.save(file, "PNG")
        return PlainImage("png", file.getvalue(), width, height)
    image.save(file, "JPEG", quality=_JPEG_QUALITY, subsampling=0)
    return PlainImage("jpg", file.getvalue(), width, height)


def _orientation(image: Image.Image) -> int:
    """As viewers do, this takes an image whose EXIF cannot be read as upright."""
    with suppress(*_DAMAGE):
        return int(image.getexif().get(ExifTags.Base.Orientation, 1))
    return 1


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """The image as grey, RGB, RGBA or CMYK."""
    if image.mode.startswith("I"):  # 16 bits of grey, which `convert` alone would cut off at 255
        return image.convert("I").point(lambda level: level * (1 / 257) + 0.5).convert("L")
    if image.has_transparency_data:
        return image.convert("RGBA")
    return image.convert({"1": "L", "P": "RGB"}.get(image.mode, image.mode))


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """A profile that cannot be used is ignored, as viewers ignore it."""
    mode = "RGB" if image.mode == "CMYK" else image.mode
    if profile and mode != "L":
        from PIL import ImageCms

        with suppress(ImageCms.PyCMSError, OSError):
            source = ImageCms.ImageCmsProfile(BytesIO(profile))
            srgb = ImageCms.createProfile("sRGB")
            return ImageCms.profileToProfile(image, source, srgb, outputMode=mode) or image
    return image.convert(mode)
