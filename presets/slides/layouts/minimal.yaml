# Wide margins and no panels behind quotes and alerts: type and colour do the work.
default:
  margin: { percent: 12 }

intro_slide:
  title: { alignment: left, font_size: 2 }
  subtitle: { alignment: left }
  event: { alignment: left }
  location: { alignment: left }
  date: { alignment: left }
  author: { alignment: left }

slide_title:
  alignment: left
  bold: true
  font_size: 2
  padding_top: 2
  padding_bottom: 1

headings:
  h1: { bold: true, underlined: true }
  h2: { bold: true }
  h3: { bold: true, italics: true }
  h4: { underlined: true }
  h5: { italics: true }

inline_code:
  colors: { background: "palette:background" }

code:
  alignment: left

block_quote:
  prefix: "▎ "
  colors: { background: "palette:background" }

alert:
  prefix: "▎ "
  base_colors: { background: "palette:background" }

footer:
  style: template
  right: "{current_slide} "
