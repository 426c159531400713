"""Renders a batch of templates with real pywal or wpgtk, called as libraries. JSON in, JSON out.

usage: pywal_driver.py pywal|wpgtk   (run in a scratch folder, with HOME pointing at one)
A result is the output, or null where the tool logged an error, raised, or wrote nothing.
"""
import json
import logging
import os
import sys

import pywal

if sys.argv[1] == "wpgtk":
    from wpgtk.data import color, config

complaints = []


class Recorder(logging.Handler):
    def emit(self, record):
        complaints.append(record)


logging.getLogger().handlers = [Recorder(logging.ERROR)]


def render_pywal(case, colors):
    pywal.export.template(pywal.export.flatten_colors(colors), "out.base", "./out")


def render_wpgtk(case, colors):
    config.settings["active"] = "9"
    config.user_keywords["default"] = case.get("keywords", {})
    color.change_colors(color.get_color_dict(colors, None), "out")


def run(render, case):
    with open("scheme.json", "w") as file:
        json.dump(case["scheme"], file)
    with open("out.base", "w", newline="") as file:
        file.write(case["template"])
    if os.path.exists("out"):
        os.remove("out")
    pywal.util.Color.alpha_num = "100"
    complaints.clear()
    try:
        render(case, pywal.theme.parse("scheme.json"))
    except Exception:
        return None
    # wpgtk always reports that the icon theme is not installed.
    if any("icons" not in record.getMessage() for record in complaints) or not os.path.exists("out"):
        return None
    with open("out", newline="") as file:
        return file.read()


render = {"pywal": render_pywal, "wpgtk": render_wpgtk}[sys.argv[1]]
json.dump([run(render, case) for case in json.load(sys.stdin)], sys.stdout)
