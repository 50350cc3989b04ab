"""Join the parts of a report into one PDF, with its links, bookmarks, margins and tags."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from pikepdf import Array, Dictionary, Name, NameTree, NumberTree, ObjectStreamMode, OutlineItem, Pdf

from engine.exhibit.formats.typesetting import Pages

Bookmark = tuple[int, str, str]
"""A level, a title and an anchor."""

_LINK = "anchor:"
"""`pdf.typ` writes each link as a web address that starts with this."""
_HEADROOM = 10
"""A link shows this many points above its anchor too."""


def joined(parts: Sequence[Pages], margins: Pages, bookmarks: Sequence[Bookmark]) -> bytes:
    """`margins` has the metadata, and the header and footer of each page."""
    whole = Pdf.open(io.BytesIO(margins.pdf))
    overlays = [page.as_form_xobject() for page in whole.pages]
    for overlay in overlays:
        overlay.write(overlay.read_bytes())  # It would otherwise read from a page that is gone.
    del whole.pages[:]
    tags = whole.Root.StructTreeRoot
    tags.ParentTree, tags.IDTree = NumberTree.new(whole).obj, NameTree.new(whole).obj
    tags.ParentTreeNextKey, tags.K[0].K = 0, Array()
    places: dict[str, tuple[int, float, float]] = {}
    for part in parts:
        places |= {name: (len(whole.pages) + page, x, y) for name, (page, x, y) in part.anchors.items()}
        _append(whole, Pdf.open(io.BytesIO(part.pdf)))
    for page, overlay in zip(whole.pages, overlays, strict=True):
        page.add_resource(overlay, Name.XObject, Name.Margins)
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ /Artifact BMC /Margins Do EMC")
    _add_bookmarks(whole, bookmarks, _resolve_links(whole, places))
    content = io.BytesIO()
    whole.save(
        content,
        deterministic_id=True,
        fix_metadata_version=False,
        object_stream_mode=ObjectStreamMode.generate,
    )
    return content.getvalue()


def _append(whole: Pdf, part: Pdf) -> None:
    """Add the part's pages, and its tags, which are the structure that a screen reader follows."""
    tags: Any = whole.Root.StructTreeRoot
    offset = int(tags.ParentTreeNextKey)
    _renumber_tags(part, offset)
    for link in _links(part):
        link.Contents = str(link.A.URI).removeprefix(_LINK)  # until the places of all anchors are known
        del link.A
    whole.pages.extend(part.pages)
    own: Any = whole.copy_foreign(part.Root.StructTreeRoot)
    parents, ids = NumberTree(tags.ParentTree), NameTree(tags.IDTree)
    for key, parent in NumberTree(whole.make_indirect(own.ParentTree)).items():
        parents[offset + key] = parent
    if Name.IDTree in own:
        for _, tag in NameTree(whole.make_indirect(own.IDTree)).items():
            ids[str(tag.ID)] = tag
    for tag in own.K[0].K:
        tag.P = tags.K[0]
        tags.K[0].K.append(tag)
    tags.ParentTreeNextKey = offset + int(own.ParentTreeNextKey)


def _renumber_tags(part: Pdf, offset: int) -> None:
    """Each part counts its keys and IDs from the start, so they would collide."""
    for holder in (*(page.obj for page in part.pages), *_links(part)):
        for key in (Name.StructParents, Name.StructParent):
            if key in holder:
                holder[key] += offset
    # Most cells have the same attributes as others. One copy of each saves much of the memory.
    shared: dict[bytes, Any] = {}
    for tag in _descendants(part.Root.StructTreeRoot):
        if Name.ID in tag:
            tag.ID = f"{offset}-{tag.ID}"
        if Name.A in tag:
            if (written := tag.A.unparse()) not in shared:
                for each in (each for each in tag.A if Name.Headers in each):
                    each.Headers = Array([f"{offset}-{header}" for header in each.Headers])
                shared[written] = part.make_indirect(tag.A)
            tag.A = shared[written]


def _descendants(tag: Any) -> Iterator[Any]:
    for child in tag.get(Name.K, ()):
        if isinstance(child, Dictionary) and Name.S in child:
            yield child
            yield from _descendants(child)


def _links(pdf: Pdf) -> Iterator[Any]:
    for page in pdf.pages:
        yield from page.obj.get(Name.Annots, Array()).as_list()


def _resolve_links(whole: Pdf, places: dict[str, tuple[int, float, float]]) -> dict[str, Any]:
    """Lead each link to its anchor, and return the destination of every anchor."""
    pages = list(whole.pages)
    top = float(pages[0].mediabox[3])
    destinations = {
        name: whole.make_indirect(Array([pages[page].obj, Name.XYZ, x, top - y + _HEADROOM, 0]))
        for name, (page, x, y) in places.items()
    }
    for link in _links(whole):
        name = str(link.Contents)
        link.Dest, link.Contents = destinations[name], f"page {places[name][0] + 1}"
    return destinations


def _add_bookmarks(whole: Pdf, bookmarks: Sequence[Bookmark], destinations: dict[str, Any]) -> None:
    """Each has a name too, for an address such as report.pdf#trail."""
    names = NameTree.new(whole)
    whole.Root.Names = Dictionary(Dests=names.obj)
    with whole.open_outline() as outline:
        levels = [outline.root]
        for level, title, anchor in bookmarks:
            item = OutlineItem(title, destinations[anchor])
            item.is_closed, names[anchor] = True, destinations[anchor]
            del levels[level:]
            levels[-1].append(item)
            levels.append(item.children)
