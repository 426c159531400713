/* The current palette. Written by hueport. */
static const char norm_bg[] = "{{color0}}";
static const char norm_fg[] = "{{color15}}";
static const char norm_border[] = "{{color8}}";
static const char sel_bg[] = "{{color1}}";
static const char sel_fg[] = "{{color15}}";
static const char sel_border[] = "{{color15}}";

static const char *colors[][3] = {
    [SchemeNorm] = { norm_fg, norm_bg, norm_border },
    [SchemeSel] = { sel_fg, sel_bg, sel_border },
};
