# The current palette, for a shell to source. Written by hueport.
wallpaper={{wallpaper | quote}}
background='{{background}}'
foreground='{{foreground}}'
cursor='{{cursor}}'

color0='{{color0}}'
color1='{{color1}}'
color2='{{color2}}'
color3='{{color3}}'
color4='{{color4}}'
color5='{{color5}}'
color6='{{color6}}'
color7='{{color7}}'
color8='{{color8}}'
color9='{{color9}}'
color10='{{color10}}'
color11='{{color11}}'
color12='{{color12}}'
color13='{{color13}}'
color14='{{color14}}'
color15='{{color15}}'

export FZF_DEFAULT_OPTS="$FZF_DEFAULT_OPTS --color fg:7,bg:0,hl:1,fg+:232,bg+:1,hl+:255,info:7,prompt:2,spinner:1,pointer:232,marker:1"
export LS_COLORS="$LS_COLORS:su=30;41:ow=30;42:st=30;44:"
