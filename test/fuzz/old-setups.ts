import { BASE16_SCHEME, COLORS_JSON, THEMER_CONFIG } from '../migrate/support.js';

const BLOCK = 'top\n# start\nred #C8434F\n# end\n';
const TERA_BAR = '{{ name }} {{ red }}\n';
const MUSTACHE_BAR = 'red #{{base08-hex}}\n';

/** A small home for each tool that `migrate` reads. */
export const oldSetups = {
  pywal: {
    '.config/wal/templates/bar': 'red {color1}\n',
    '.cache/wal/colors.json': COLORS_JSON,
    '.cache/wal/bar': 'red #C8434F\n',
    '.cache/wal/sequences': '\x1b]4;1;#C8434F\x1b\\\x1b]708;#101820\x1b\\',
    '.cache/wal/wal': 'forest.png',
  },
  wpgtk: {
    '.config/wpg/wpg.conf':
      '[settings]\nactive = 0\nreload = false\nalpha = 90\nexecute_cmd = true\ncommand = echo done\n',
    '.config/wpg/keywords.conf': '[default]\nfont = mono 10\nedge = {color1}\n\n[other]\nfont: serif\n',
    '.config/wpg/schemes/_home_you__config_wpg_wallpapers_forest_png_dark_wal__9_2.0.0.json': COLORS_JSON,
    '.config/wpg/wp_init.sh': "wpg -rs 'forest.png' 'forest.png'",
    '.config/wpg/templates/bar.base': '{color1} {font} {edge}\n',
    '.config/wpg/templates/bar': '#C8434F mono 10 #C8434F\n',
  },
  matugen: {
    '.config/matugen/config.toml': `[config]
import_json_files = ["data.json"]
contrast = 0.2
[config.wallpaper]
command = "echo"
arguments = ["img", "{{ image }}"]
set = true
[config.custom_colors]
brand = "#d14d41"
link = { color = "#4385be", blend = false }
[templates.bar]
input_path = "templates/bar"
output_path = "~/bar"
index = 1
type = "SchemeContent"
post_hook = "echo '{{ colors.primary.default.hex }}' {{ closest_color }}"
compare_to = "{{ colors.primary.default.hex }}"
colors_to_compare = [{ name = "red", color = "#ff0000" }]
[templates.other]
input_path = "templates/other"
input_path_modes = { light = "templates/other", dark = "templates/other" }
output_path = ["~/one", "~/two"]
expr_prefix = "[["
expr_postfix = "]]"
`,
    '.config/matugen/data.json': '{"font": {"size": 10}}',
    '.config/matugen/templates/bar': '{{ colors.primary.default.hex }} {{ font.size }}',
    '.config/matugen/templates/other': '[[ mode ]]',
    bar: '#cfbdfe 10',
  },
  wallust: {
    '.config/wallust/wallust.toml': `alpha = 85
palette = "dark16"
[templates]
bar = { src = "bar", dst = "~/bar" }
old = { template = "old", target = "~/old", pywal = true }
tree = { src = "tree", dst = "~/tree", max_depth = 1 }
[hooks]
reload = "echo '{{.Name}}'"
`,
    '.config/wallust/templates/bar': '{{ color2 | strip }} {{ alpha }} url({{ wallpaper }})',
    '.config/wallust/templates/old': '{color2.rgb}',
    '.config/wallust/templates/tree/a': '{{color3}}',
    '.cache/wallust/a_1.7/Wal_Lch_auto_Dark': JSON.stringify({
      ...JSON.parse(COLORS_JSON).special,
      ...JSON.parse(COLORS_JSON).colors,
    }),
    bar: '5FA35A 85 url(a b.png)',
  },
  flavours: {
    '.config/flavours/config.toml': `shell = "bash -c '{}'"
[[item]]
file = "$HOME/whole"
template = "bar"
subtemplate = "default"
rewrite = true
[[items]]
file = "~/block"
template = "bar"
start = "# start"
end = "# end"
hook = "echo done"
light = false
`,
    '.config/flavours/templates/bar/templates/default.mustache': MUSTACHE_BAR,
    '.local/share/flavours/base16/schemes/own/moss.yaml': BASE16_SCHEME,
    '.local/share/flavours/lastscheme': 'moss',
    block: BLOCK,
  },
  'base16-universal-manager': {
    '.config/base16-universal-manager/config.yaml': `Colorscheme: "moss.yaml"
applications:
  off:
    enabled: false
  bar:
    enabled: true
    hook: "echo 'a b'"
    files:
      default:
        path: "~/block"
        mode: replace
        start_marker: "^# start"
        end_marker: "^# end"
`,
    '.cache/base16-universal-manager/schemes/moss.yaml': BASE16_SCHEME,
    block: BLOCK,
  },
  theris: {
    '.config/theris/themes.yaml':
      '- name: night\n  colors: { background: "#101820", red: "#C8434F" }\n  extra: { font: mono }\n',
    '.config/theris/appliers.yaml': `- name: whole
  path: whole
  method: !Template
    template: bar
- name: block
  path: block
  method: !Delimiter { template: "red {{ red }}", start: "# start", end: "# end" }
- name: line
  path: line
  method: !ReplaceText { target: '(bg) = [^;]*', replacement: '$1 = {{ background }}' }
- name: script
  path: ""
  method: !Script { path: "absent" }
`,
    '.config/theris/templates/bar': TERA_BAR,
    block: BLOCK,
    line: 'bg = #101820;\n',
  },
  themer: {
    '.config/themer/config.yml': `reload: echo done
${THEMER_CONFIG}
  css:
    path: ~/css
    comment: "<!--"
    closing_comment: "-->"
    blocks:
      a: { custom: "theme: <name>; <import ~/night>", only: [bg] }
`,
    night: 'night <bg>\n',
    wm: '# THEMER\nset $bg #111\nset $fg #eee\n# THEMER_END\n',
    css: '<!-- THEMER:a -->\ntheme: night; night #111\n<!-- THEMER_END:a -->\n',
  },
  mcugen: {
    '.config/mcugen/config.toml': `[config]
default_type = "tonal-spot"
[colors.soft]
color = "#d14d41"
blend = true
[templates.bar]
input_path = "~/.config/mcugen/templates/bar"
output_paths = ["~/one", "~/two"]
post_hook = "echo done"
`,
    '.config/mcugen/templates/bar': '{{colors.primary}} {{colors.soft.default.HEX}}',
  },
  spex: {
    '.config/spex/config.toml': `preset = "vivid"
vibrancy_strength = 0.4
[[template]]
input = "bar"
output = "~/out"
[template_dirs]
paths = ["~/.config/spex/templates"]
[hooks]
commands = ["echo done"]
`,
    '.config/spex/templates/bar': '{{colors.primary.hex}}',
  },
};
