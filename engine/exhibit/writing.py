"""Write a report to a file. Everything heavy is imported only when one is written."""

import dataclasses
import datetime
import importlib
import os
import warnings
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from engine.auditing.findings import Review
from engine.documents.targets import check_targets
from engine.documents.writing import write_together
from engine.errors import EngineError, InputError, Place, Problem, suggestion
from engine.results.result import Result
from engine.rulebook.catalog import iso_day

if TYPE_CHECKING:
    from engine.exhibit.document import Document
    from engine.exhibit.letterhead import Letterhead, LetterheadArgument

_FORMATS = {".pdf": "pdf", ".docx": "word", ".html": "html", ".htm": "html", ".md": "markdown"}
_LIBRARIES = {"typst": "typst", "docx": "python-docx", "lxml": "lxml", "pikepdf": "pikepdf"}


def report(
    results: Result | Iterable[Result] | Review | Iterable[Review],
    path: str | os.PathLike[str],
    *,
    date: datetime.date | str | None = None,
    brief: bool = False,
    paper: str = "a4",
    letterhead: "LetterheadArgument" = None,
) -> None:
    """Write the report on one device, from its results under one or more jurisdictions and tiers.

    Given what `engine.review` returns, it writes the review, to send back to the lab.

    The suffix of `path` chooses the format: `.pdf`, `.docx`, `.html` or `.md`. The first two need the
    extra `report`. The report holds a date only if `date` gives one.

    With `brief` it is the filing copy. `paper` is `a4` or `letter`. `letterhead` is the path of a lab's
    letterhead file, or a mapping with its keys.
    """
    write_reports(results, [Path(path)], date, brief=brief, paper=paper, letterhead=letterhead)


def write_reports(
    results: Result | Iterable[Result] | Review | Iterable[Review],
    paths: Sequence[Path],
    date: datetime.date | str | None,
    inputs: Sequence[Path] = (),
    *,
    brief: bool = False,
    paper: str = "a4",
    letterhead: "LetterheadArgument" = None,
) -> None:
    """No file is touched until all have been checked and rendered, and none of `inputs` ever is."""
    from engine.exhibit.letterhead import load_letterhead

    lab = load_letterhead(letterhead)
    for remark in lab.remarks:
        warnings.warn(f"The letterhead: {remark}", stacklevel=3)
    inputs = [*inputs, *lab.files]
    files, pictures = rendered(results, paths, date, brief, paper, lab, lambda: check_targets(paths, inputs))
    for path in (path for path in paths if path.suffix.lower() == ".md"):
        files |= {path.resolve().parent / name: content for name, content in pictures.items()}
    write_together(list(files.items()), inputs, make_folders=True)


def rendered(
    results: Result | Iterable[Result] | Review | Iterable[Review],
    paths: Sequence[Path],
    date: datetime.date | str | None,
    brief: bool,
    paper: str,
    lab: "Letterhead",
    before: Callable[[], object] = object,
) -> tuple[dict[Path, bytes], dict[str, bytes]]:
    """The content for each path, and the pictures that Markdown needs beside it.

    `before` is called once the arguments are checked, ahead of the rendering, which takes a while.
    """
    listed = list(results) if isinstance(results, Iterable) else [results]
    reviews = [each for each in listed if isinstance(each, Review)]
    is_a_review = len(reviews) == len(listed)
    checked = _of_one_device([each.result for each in reviews] if is_a_review else listed)
    day = None if date is None else iso_day(date)

    from engine.exhibit.content.outline import compose
    from engine.exhibit.content.review import compose_review
    from engine.exhibit.document import PAPERS
    from engine.exhibit.formats import markdown

    if str(paper).casefold() not in PAPERS:
        raise InputError(
            Problem(f"There is no paper '{paper}'. {suggestion(str(paper), PAPERS)}", code="unknown-name")
        )
    if brief and is_a_review:
        raise InputError("A review has no brief form. Leave 'brief' out.")
    renderers = [_renderer(path) for path in paths]
    before()
    document = (
        compose_review(list(dict.fromkeys(reviews)), day, lab)
        if is_a_review
        else compose(checked, day, lab, brief)
    )
    document = dataclasses.replace(document, paper=paper.casefold())
    try:
        files = {path: render(document) for path, render in zip(paths, renderers, strict=True)}
    except MemoryError:
        raise EngineError(
            "There is too little memory for this report, so no file was written. "
            "Close other programs and try again, or write the brief report (--brief)."
        ) from None
    return files, markdown.pictures(document) if any(path.suffix.lower() == ".md" for path in paths) else {}


def _of_one_device(given: Sequence[object]) -> list[Result]:
    listed = [each for each in given if isinstance(each, Result)]
    if not listed or len(listed) < len(given):
        raise InputError(
            "A report is made from what engine.evaluate returns: give one result, or a list of them. "
            "For a review, give what engine.review returns in their place."
        )
    first = listed[0].device
    alike = (
        dataclasses.replace(result.device, exposure=first.exposure, notes=first.notes) for result in listed
    )
    if other := next((device for device in alike if device != first), None):
        raise InputError(
            f"A report is on one device, but the results for '{listed[0].device.name}' and '{other.name}' "
            "come from different declarations. Write a report for each."
        )
    return list(dict.fromkeys(listed))


def _renderer(path: Path) -> Callable[["Document"], bytes]:
    suffix = path.suffix.lower()
    if suffix not in _FORMATS:
        message = "the suffix chooses the report's format. End the name with .pdf, .docx, .html or .md."
        raise InputError(Problem(message, Place(str(path))))
    try:
        render: Callable[[Document], bytes] = importlib.import_module(
            f"engine.exhibit.formats.{_FORMATS[suffix]}"
        ).render
    except ModuleNotFoundError as error:
        library = _LIBRARIES.get((error.name or "").partition(".")[0])
        if library is None:
            raise
        raise EngineError(
            f"A {suffix} report needs the library {library}. In the project's folder, run: "
            'pip install ".[report]" (.html and .md need nothing more).'
        ) from None
    return render
