// The blocks of a report, from the data in document.json.
#import "maths.typ": formula

#let accent = rgb("#17466e")
#let quiet = luma(85)
#let tones = (ok: rgb("#0b6145"), fail: rgb("#b02a00"), flag: rgb("#b58900"))
#let hairline = 0.3pt + luma(200)

// A long word, such as a path, may break anywhere.
#let long-word = regex("\S{26,}")
#let words(string) = string.replace(long-word, found => found.text.clusters().join("\u{200b}"))

#let mark(part) = {
  if part.tone == "flag" { highlight(fill: rgb("#fdeeb3"), text(style: "italic", fill: black, words(part.text))) }
  else if part.tone == "quiet" { text(fill: quiet, words(part.text)) }
  else if part.tone == "note" { text(size: 0.9em, style: "italic", fill: quiet, words(part.text)) }
  else if part.tone == "code" { text(font: "DejaVu Sans Mono", size: 0.8em, part.text) }
  else { text(weight: "bold", fill: tones.at(part.tone, default: black), words(part.text)) }
}

#let inline(parts, room: 102mm) = for part in parts {
  if part.kind == "text" { words(part.text) }
  else if part.kind == "mark" { mark(part) }
  else if part.kind == "link" { link(label(part.anchor), text(fill: accent, part.text)) }
  else { formula(part.pieces, part.em, room) }
}

#let lines(entry, room) = {
  set par(spacing: 0.5em, leading: 0.45em, hanging-indent: 1em)
  for line in entry.lines { par(inline(line, room: room)) }
}

#let anchored(body, anchor) = if anchor == "" { body } else [#body#label(anchor)]

#let calculation(item) = for entry in item.entries {
  set text(size: 8.3pt)
  let small(body, fill: black) = text(size: 7.3pt, fill: fill, { set par(leading: 0.35em); body })
  let title = { inline(entry.title); if entry.key.len() > 0 { block(above: 0.6em, inline(entry.key)) } }
  let row = grid(
    columns: (6.5mm, 32mm, 1fr, 21mm), column-gutter: 2.2mm, align: horizon,
    small(entry.number, fill: quiet), small(title), lines(entry, 102mm), small(inline(entry.margin), fill: quiet),
  )
  anchored(block(spacing: 0pt, inset: (y: 2.4pt), stroke: (bottom: hairline), breakable: entry.lines.len() > 7, row), entry.anchor)
}

#let cell(item, room) = if "text" in item { inline(item.text, room: room) } else {
  block(below: 0.6em, inline(item.entry.title) + h(0.6em) + text(size: 0.9em, fill: quiet, inline(item.entry.margin)))
  lines(item.entry, room - 3mm)
}

#let caption(string) = text(size: 8.3pt, fill: quiet, words(string))

#let listing(item) = {
  if item.caption != "" { block(sticky: true, above: 1.1em, below: 0.4em, caption(item.caption)) }
  set text(size: if item.dense or item.widths.len() > 8 { 7.2pt } else { 8.3pt }, number-width: "tabular")
  set par(leading: 0.4em)
  show regex("\[\S{1,8}\]"): box // a unit stays whole
  let headed = int(item.header.len() > 0)
  block(breakable: item.rows.len() > 12 or item.rows.flatten().any(it => "entry" in it), table(
    columns: item.widths.map(share => share * 1fr),
    inset: (x, y) => (y: if item.dense { 1.7pt } else { 2.8pt }, right: 3pt, left: if x > 0 and item.right.at(x - 1) and not item.right.at(x) { 9pt } else { 3pt }),
    align: (x, y) => (if item.right.at(x) { right } else { left }) + (if y < headed { bottom } else { top }),
    stroke: (x, y) => (bottom: if y < headed { 0.5pt } else { hairline }),
    fill: (x, y) => if y - headed in item.highlight { rgb("#fff8dc") },
    ..if headed == 1 { (table.header(..item.header.map(parts => strong(inline(parts)))),) },
    ..item.rows.map(row => row.zip(item.widths).map(((it, share)) => {
      table.cell(breakable: false, cell(it, share * 178mm - 6pt))
    })).flatten(),
  ))
}

#let paragraph(item) = if item.tone in tones {
  let colour = tones.at(item.tone)
  block(width: 100%, inset: 7pt, fill: colour.lighten(90%), stroke: (left: 2.5pt + colour), inline(item.text))
} else if item.tone == "quiet" {
  block(sticky: true, text(size: 8.3pt, fill: quiet, inline(item.text)))
} else { par(inline(item.text)) }

#let show-block(item) = {
  if item.kind == "heading" {
    if item.new_page { pagebreak(weak: true) }
    let numbered = item.number != ""
    anchored(heading(level: item.level, numbering: if numbered { "1.1" }, outlined: numbered, words(item.text)), item.anchor)
  } else if item.kind == "paragraph" { paragraph(item) }
  else if item.kind == "bullets" { text(size: if item.dense { 8.3pt } else { 1em }, list(..item.entries.map(inline))) }
  else if item.kind == "table" { listing(item) }
  else if item.kind == "calculation" { block(calculation(item)) }
  else if item.kind == "figure" {
    block(breakable: false, width: 100%, {
      align(center, image(item.image, width: item.width * 100%, alt: item.caption))
      block(above: 0.4em, caption(item.caption))
    })
  } else if item.kind == "contents" {
    if item.new_page { pagebreak(weak: true) }
    heading(level: 3, outlined: false)[Contents]
    text(size: 8.8pt, outline(title: none, depth: item.depth, indent: 1.2em))
  }
}
