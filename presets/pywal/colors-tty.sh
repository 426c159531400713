#!/bin/sh
# Gives the Linux console the current palette. Written by hueport.
if [ "$TERM" = linux ]; then
    printf '\033]P%s' \
        0{{color0.strip}} \
        1{{color1.strip}} \
        2{{color2.strip}} \
        3{{color3.strip}} \
        4{{color4.strip}} \
        5{{color5.strip}} \
        6{{color6.strip}} \
        7{{color7.strip}} \
        8{{color8.strip}} \
        9{{color9.strip}} \
        A{{color10.strip}} \
        B{{color11.strip}} \
        C{{color12.strip}} \
        D{{color13.strip}} \
        E{{color14.strip}} \
        F{{color15.strip}}
    printf '\033c'
fi
