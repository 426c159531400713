# Centred titles and code, with a bar that thins as the headings go down.
default:
  margin: { percent: 8 }

intro_slide:
  title: { alignment: center, font_size: 2 }
  subtitle: { alignment: center }
  event: { alignment: center }
  location: { alignment: center }
  date: { alignment: center }
  author: { alignment: center }

slide_title:
  alignment: center
  bold: true
  font_size: 2
  padding_top: 1
  padding_bottom: 1

headings:
  h1: { prefix: "██", bold: true }
  h2: { prefix: "█▌", bold: true }
  h3: { prefix: "█ ", bold: true }
  h4: { prefix: "▌ " }
  h5: { prefix: "▎ " }
  h6: { prefix: "▏ " }

code:
  alignment: center
  minimum_margin: { percent: 8 }
  minimum_size: 56
