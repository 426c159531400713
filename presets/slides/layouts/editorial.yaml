# Everything hangs from the left margin, titles sit on a rule, and a thin bar shows the progress.
default:
  margin: { percent: 8 }

intro_slide:
  title: { alignment: left, font_size: 2 }
  subtitle: { alignment: left }
  event: { alignment: left }
  location: { alignment: left }
  date: { alignment: left }
  author: { alignment: left, positioning: below_title }

slide_title:
  alignment: left
  bold: true
  font_size: 2
  padding_top: 1
  separator: true

headings:
  h1: { prefix: "■", bold: true }
  h2: { prefix: "●", bold: true }
  h3: { prefix: "▪", bold: true }
  h4: { prefix: "□" }
  h5: { prefix: "○" }
  h6: { prefix: "▫" }

code:
  alignment: left

footer:
  style: progress_bar
  character: "▂"
