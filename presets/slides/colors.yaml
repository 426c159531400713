# The palette entry that each element is drawn in. A layout may choose others.
palette:
  classes:
    primary: { foreground: "palette:primary" }
    secondary: { foreground: "palette:secondary" }
    accent: { foreground: "palette:accent" }
    muted: { foreground: "palette:muted" }
    info: { foreground: "palette:info" }
    success: { foreground: "palette:success" }
    warning: { foreground: "palette:warning" }
    error: { foreground: "palette:error" }
    badge: { foreground: "palette:background", background: "palette:primary" }

default:
  colors: { foreground: "palette:text", background: "palette:background" }

intro_slide:
  title: { colors: { foreground: "palette:primary" } }
  subtitle: { colors: { foreground: "palette:text" } }
  event: { colors: { foreground: "palette:secondary" } }
  location: { colors: { foreground: "palette:muted" } }
  date: { colors: { foreground: "palette:muted" } }
  author: { colors: { foreground: "palette:accent" } }

slide_title:
  colors: { foreground: "palette:primary" }

headings:
  h1: { colors: { foreground: "palette:secondary" } }
  h2: { colors: { foreground: "palette:accent" } }
  h3: { colors: { foreground: "palette:accent2" } }
  h4: { colors: { foreground: "palette:primary" } }
  h5: { colors: { foreground: "palette:highlight" } }
  h6: { colors: { foreground: "palette:muted" } }

bold:
  colors: { foreground: "palette:highlight" }

italics:
  colors: { foreground: "palette:text" }

inline_code:
  colors: { foreground: "palette:secondary", background: "palette:surface" }

execution_output:
  colors: { foreground: "palette:text", background: "palette:surface" }
  status:
    running: { foreground: "palette:info" }
    success: { foreground: "palette:success" }
    failure: { foreground: "palette:error" }
    not_started: { foreground: "palette:muted" }

pty_output:
  colors: { foreground: "palette:text", background: "palette:surface" }
  cursor:
    highlight_colors: { foreground: "palette:background", background: "palette:primary" }

block_quote:
  colors: { foreground: "palette:text", background: "palette:surface", prefix: "palette:primary" }

alert:
  base_colors: { foreground: "palette:text", background: "palette:surface" }
  styles:
    note: { color: "palette:info" }
    tip: { color: "palette:success" }
    important: { color: "palette:important" }
    warning: { color: "palette:warning" }
    caution: { color: "palette:error" }

modals:
  colors: { foreground: "palette:text", background: "palette:background" }

layout_grid:
  color: "palette:muted"

typst:
  colors: { foreground: "palette:text", background: "palette:background" }
