# What every layout starts from. The icons are in ordinary fonts, unlike presenterm's own.
code:
  padding: { horizontal: 2, vertical: 1 }

execution_output:
  padding: { horizontal: 2, vertical: 1 }

alert:
  styles:
    note: { icon: "●" }
    tip: { icon: "►" }
    important: { icon: "♦" }
    warning: { icon: "▲" }
    caution: { icon: "■" }

table:
  alignment: left

footer:
  style: template
  right: "{current_slide} / {total_slides} "
