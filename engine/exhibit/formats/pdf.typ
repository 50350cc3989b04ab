// Lay out a part of a document, or the headers and footers of all its pages.
// The document arrives as JSON. Its strings are placed as text, and never read as markup.

#let doc = json(bytes(sys.inputs.document))
#let colour(name) = rgb(doc.colours.at(name))
#let hairline = 0.4pt + colour("rule")

#set document(title: doc.full_title, date: if doc.date != none { datetime(..doc.date) })
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", hyphenate: false, ligatures: false, overhang: false)
#set par(leading: 0.55em, spacing: 0.9em)
#set page(
  width: doc.page.width * 1pt,
  height: doc.page.height * 1pt,
  margin: (x: doc.page.margin * 1pt, top: if doc.head.join() == "" { 18mm } else { 21mm }, bottom: 20mm),
)
#show heading: set text(colour("accent"))
#show heading.where(level: 1): set text(13pt)
#show heading.where(level: 1): set block(above: 18pt, below: 9pt)
#show heading.where(level: 2): set text(10.5pt)
#show heading.where(level: 2): set block(above: 15pt, below: 7pt)
#show math.equation: set text(font: "New Computer Modern Math")

#let mathematics(node) = {
  let (kind, ..parts) = node
  if kind == "mi" { math.italic(symbol(parts.first())) }
  else if kind == "mo" { symbol(parts.first()) }
  else if kind in ("mn", "mtext") { math.class("normal", math.upright(text(font: "Libertinus Serif", parts.first()))) }
  else {
    let inner = parts.map(mathematics)
    if kind == "mfrac" { math.frac(..inner) }
    else if kind == "msqrt" { math.sqrt(..inner) }
    else if kind == "msup" { math.attach(inner.first(), tr: inner.last()) }
    else if kind == "msub" { math.attach(inner.first(), br: inner.last()) }
    else if kind == "brackets" { math.lr(symbol("(") + inner.first() + symbol(")")) }
    else { inner.join() }
  }
}

#let formula(item) = {
  let body = mathematics(item.math)
  let equation = math.equation(alt: item.text, math.display(body))
  // The edges are those of the ink, so that a fraction makes its line taller.
  let whole = box(text(top-edge: "bounds", bottom-edge: "bounds", equation))
  context {
    let excess = measure(whole).width / (item.room * 1pt)
    if excess > 1 { box(scale(100% / excess, reflow: true, box(width: measure(whole).width, whole))) } else { whole }
  }
}

#let bar(item) = box(width: doc.bar.width * 1pt, height: 6pt, {
  place(rect(width: doc.bar.limit * 100%, height: 100%, fill: colour("rule").lighten(45%)))
  place(rect(width: item.bar * 100%, height: 100%, fill: colour(item.tone)))
  place(dx: doc.bar.limit * 100%, dy: -2pt, rect(width: 0.8pt, height: 10pt, fill: black))
})

#let span(item) = {
  // The pieces of a word that is too long for its line may be set on different lines.
  let words = item.pieces.map(text).join(box())
  words = if item.look == "letter" { emph(words) + if item.pieces.last().ends-with("f") { h(0.12em) } }
    else if item.look == "sub" { sub(typographic: false, size: 0.75em, words) }
    else if item.look == "sup" { super(typographic: false, size: 0.75em, words) }
    else { words }
  let styled = if item.style == "" { words }
    else if item.style == "strong" { strong(words) }
    else if item.style == "muted" { text(colour("muted"), words) }
    else if item.style == "marked" { highlight(fill: colour("marked"), extent: 4pt, strong(words)) }
    else { text(colour(item.style), strong(words)) }
  // A link to a label would make Typst lay out every table twice, and the label may be in another part.
  if item.link == "" { styled } else { link("anchor:" + item.link, styled) }
}

#let inlines(items) = for item in items {
  if "pieces" in item { span(item) }
  else if "math" in item { formula(item) }
  else if "bar" in item { bar(item) }
  else { linebreak() }
}

// In running text a number stays on the line of its unit.
#let prose(items) = {
  show regex("[0-9.]+ (%|([kMG]Hz|[cm]m|m?W(/c?m²|/kg)?|dB[im]?)\\b)"): box
  inlines(items)
}

#let heads(items) = {
  show regex("\\(\\S+/\\S+\\)"): box
  inlines(items)
}

#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let small(body) = block(above: 5pt, below: 12pt, text(8pt, colour("muted"), body))

// A section's title repeats on every page, and a label may not, so the row after it carries its anchor.
#let cells(row, before, count) = if row.kind == "section" {
  (table.header(level: 2, table.cell(colspan: count, inset: (top: 7pt), inlines(row.cells.first()))),)
} else {
  let fill = if row.kind == "shaded" { colour("shade") } else if row.kind == "marked" { colour("marked") }
  let inset = if row.kind == "tall" { (y: 11pt) } else { auto }
  let anchors = anchor(row.anchor) + if before.kind == "section" { anchor(before.anchor) }
  row.cells.enumerate().map(((index, cell)) => table.cell(
    colspan: if row.kind == "wide" { count } else { 1 }, fill: fill, inset: inset, breakable: row.may_split, if index == 0 { anchors } + inlines(cell),
  ))
}

#let tabular(item) = block(breakable: not item.is_short, above: 10pt, below: 12pt, {
  if item.caption.len() > 0 { block(sticky: true, below: 5pt, anchor(item.anchor) + text(9pt, inlines(item.caption))) }
  set text(item.size * 1pt)
  set par(leading: 0.45em)
  let head = item.titles.map(title => table.cell(fill: colour("accent"), text(white, strong(heads(title)))))
  table(
    columns: item.widths.map(width => width * 1pt),
    align: item.kinds.map(kind => (text: left, figure: right, centred: center).at(kind) + horizon),
    inset: (x: item.padding * 1pt, y: item.padding * 1pt - 0.4pt),
    stroke: (x, y) => (y: hairline, x: if item.rows.first().kind == "tall" { hairline }),
    ..if item.has_header { (table.header(..head),) },
    ..item.rows.zip(((kind: ""),) + item.rows).map(pair => cells(..pair, item.widths.len())).flatten(),
  )
  if item.note.len() > 0 { small(prose(item.note)) }
})

#let paragraph(item) = {
  let body = prose(item.content)
  if item.kind == "quote" {
    block(stroke: (left: 1.5pt + colour("rule")), inset: (left: 9pt, y: 2pt), breakable: false, body)
  } else if item.kind == "item" { list(body) }
  else { block(sticky: item.kind == "lead-in", par(body)) }
}

#let opening(item) = {
  if item.sender.len() > 0 or item.logo != "" {
    let logo = if item.logo != "" { image(bytes(item.logo), format: "svg", alt: "The logo of the laboratory") }
    block(width: 100%, stroke: (bottom: 1.2pt + colour("accent")), inset: (bottom: 8pt), below: 16pt, grid(
      columns: (auto, 1fr), column-gutter: 2em, align: (left + horizon, right + horizon), logo, text(9pt, inlines(item.sender)),
    ))
  }
  text(20pt, colour("accent"), strong(item.title))
  block(above: 9pt, below: 12pt, text(14pt, inlines(item.subject)))
}

#let empty-page(number, count) = page(
  header: if number > 1 and doc.head.join() != "" {
    set text(8pt, colour("muted"))
    grid(columns: (1fr, 1fr), column-gutter: 2em, align: (left, right), ..doc.head)
  },
  footer: {
    set text(8pt, colour("muted"))
    block(stroke: (top: hairline), inset: (top: 5pt), grid(
      columns: (1fr, auto), column-gutter: 2em, doc.footer, [Page #number of #count],
    ))
  },
  [],
)

#for item in json(bytes(sys.inputs.blocks)) {
  if item.type == "margins" { for index in range(item.pages) { empty-page(index + 1, item.pages) } }
  else if item.type == "opening" { opening(item) }
  else if item.type == "heading" {
    if item.new_page { pagebreak(weak: true) }
    [#heading(level: item.level, inlines(item.label))#label(item.anchor)]
  } else if item.type == "banner" {
    block(
      width: 100%, breakable: false, inset: 9pt, spacing: 8pt,
      fill: colour(item.tone + "-tint"), stroke: (left: 3pt + colour(item.tone)),
      { text(11.5pt, inlines(item.title)); for line in item.lines { parbreak(); prose(line) } },
    )
  } else if item.type == "figure" {
    block(breakable: false, spacing: 12pt, {
      image(bytes(item.svg), format: "svg", width: 100%, alt: item.description)
      block(above: 5pt, text(9pt, inlines(item.caption)))
    })
  } else if item.type == "table" { tabular(item) }
  else { paragraph(item) }
}

// The number of pages and the place of each anchor, for the joining of the parts.
#context [#metadata((
  counter(page).final().first(),
  query(metadata.where(value: none).or(heading)).map(each => {
    let (page, x, y) = each.location().position()
    (str(each.label), page - 1, x.pt(), y.pt())
  }),
))<places>]
