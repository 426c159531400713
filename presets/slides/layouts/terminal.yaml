# For talks that are mostly code: narrow margins, prompts and hashes, and numbered lines.
default:
  margin: { percent: 5 }

intro_slide:
  title: { alignment: center, font_size: 2 }
  subtitle: { alignment: center }
  event: { alignment: center }
  location: { alignment: center }
  date: { alignment: center }
  author: { alignment: center, positioning: below_title }

slide_title:
  alignment: left
  prefix: "❯"
  bold: true
  font_size: 2
  padding_top: 1
  padding_bottom: 1

headings:
  h1: { prefix: "#", bold: true }
  h2: { prefix: "##", bold: true }
  h3: { prefix: "###", bold: true }
  h4: { prefix: "####" }
  h5: { prefix: "#####" }
  h6: { prefix: "######" }

code:
  alignment: left
  line_numbers: true

footer:
  style: template
  right: '<span class="badge"> {current_slide} / {total_slides} </span>'
