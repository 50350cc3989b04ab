"""A lab's logo as a drawing of the size that it has on paper."""

import base64

from docx.image.exceptions import InvalidImageStreamError, UnexpectedEndOfFileError, UnrecognizedImageError
from docx.image.image import Image

from engine.errors import InputError, Problem
from engine.exhibit.letterhead import Attachment

_WIDTH, _HEIGHT = 180.0, 44.0
"""The most, in points."""
_MOST_PIXELS = 25_000_000


def logo_size(logo: Attachment) -> tuple[float, float]:
    try:
        image = Image.from_blob(logo.content)
        across, down = image.px_width, image.px_height
    except (
        InvalidImageStreamError,
        UnexpectedEndOfFileError,
        UnrecognizedImageError,
        ArithmeticError,
        LookupError,
        ValueError,
    ):
        across = down = 0
    if not 0 < across * down <= _MOST_PIXELS:
        message = (
            "logo: this picture is damaged, of an unusual kind, or too large. "
            "Save it as a PNG, some 1000 pixels wide."
        )
        raise InputError(Problem(message, logo.place, "unreadable-file", ("logo",)))
    scale = min(_WIDTH / across, _HEIGHT / down)
    return across * scale, down * scale


def logo_drawing(logo: Attachment) -> str:
    """As SVG, which is how Typst takes a picture from memory."""
    size = 'width="{:.2f}pt" height="{:.2f}pt"'.format(*logo_size(logo))
    address = f"data:image/{logo.picture_kind};base64,{base64.b64encode(logo.content).decode()}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image width="100%" '
        f'height="100%" href="{address}"/></svg>'
    )
