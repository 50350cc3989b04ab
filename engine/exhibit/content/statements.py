"""The statement for the user manual, or why there can be none."""

import math
from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import declared, shown
from engine.exhibit.document import Paragraph, text
from engine.questions.searching import failing_beyond
from engine.results.notation import with_symbols
from engine.units import Quantity


def statements(passing: Sequence[Assessment], name_the_rules: bool) -> Iterator[Paragraph]:
    """A rule file's sentences speak of any person at a distance, and are given only where that holds."""
    device = passing[0].result.device
    separations = [own for each in device.transmitters if (own := each.separation or device.separation)]
    greatest = max(separations, key=lambda separation: separation.si)
    if device.body_part == "implant":
        yield Paragraph(text("The device is an implant, so there is no separation to state."))
        return
    limits = [
        *(["occupational exposure"] if device.exposure == "occupational" else []),
        *(["use on a limb"] if device.body_part == "limb" else []),
    ]
    if limits:
        scope = f"{' and '.join(limits)}, at a separation of {declared(greatest)}"
        yield Paragraph(text(f"This assessment holds only for {scope}. The user manual must say so."))
    elif greatest.value == 0:
        yield Paragraph(
            text("The device was assessed in contact with the body, so there is no separation to state.")
        )
    else:
        if any(not math.isclose(separation.si, greatest.si) for separation in separations):
            yield Paragraph(text("The transmitters' separations differ; the greatest is stated."), "lead-in")
        for assessment in passing:
            yield from _quoted(assessment, greatest, name_the_rules)


def _quoted(assessment: Assessment, separation: Quantity, name_the_rules: bool) -> Iterator[Paragraph]:
    wording = assessment.edition.info.manual_statements
    if not wording:
        yield Paragraph(
            text(
                f"The rule file for {assessment.title} has no wording for this statement. "
                f"The separation assessed is {declared(separation)}."
            )
        )
    elif reason := _against(assessment, separation):
        yield Paragraph(text(f"The statement under {assessment.title} is withheld. {reason}"))
    else:
        yield from [Paragraph(text(f"Under {assessment.title}:"), "lead-in")] if name_the_rules else []
        for statement in wording:
            distance = declared(separation).replace(".", statement.decimal_mark)
            yield Paragraph(text(statement.text.replace("{separation}", distance)), "quote")


def _against(assessment: Assessment, separation: Quantity) -> str | None:
    result = assessment.result
    if reasons := [reason for found in result._account.found for reason in found.against_the_statement]:
        return with_symbols(reasons[0])
    if distance := failing_beyond(result.device, assessment.edition, separation):
        where = shown(distance.to("m") if distance.si >= 1 else distance)
        return f"The device passes as declared, but not at every greater distance: it does not at {where}."
    return None
