#!/usr/bin/python3
"""Writes the manual as web pages, since Windows has nothing that opens Markdown. Usage: manual.py PROJECT FOLDER"""

import pathlib
import re
import shutil
import sys

import markdown

PAGE = """<!DOCTYPE html>
<html lang="{language}"><meta charset="utf-8"><title>{title}</title>
<style>
body {{ font: 16px/1.55 "Segoe UI", sans-serif; color: #182433; max-width: 60em; margin: 2em auto; padding: 0 1em }}
a {{ color: #0b6cb0 }} img {{ max-width: 100% }} pre {{ background: #f1f4f8; padding: 1em; overflow-x: auto }}
table {{ border-collapse: collapse }} td, th {{ border: 1px solid #dde3eb; padding: .3em .7em; text-align: left }}
</style>
{body}
</html>
"""


def anchor(heading, separator):
    """As GitHub makes them, so that the same links work in both places."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", separator)


def write_page(source, target):
    text = source.read_text(encoding="utf-8")
    body = markdown.markdown(text, extensions=["extra", "toc"], extension_configs={"toc": {"slugify": anchor}})
    body = re.sub(r'(href="[^":]+)\.md\b', r"\1.html", body).replace('href="LICENSE"', 'href="../LICENSE.txt"')
    language = "pt-BR" if source.stem == "README.pt-BR" or source.parent.name == "pt" else "en"
    target.write_text(PAGE.format(language=language, title=text.splitlines()[0].lstrip("# "), body=body), encoding="utf-8")


if __name__ == "__main__":
    project, folder = map(pathlib.Path, sys.argv[1:])
    shutil.copytree(project / "docs", folder / "docs", ignore=shutil.ignore_patterns("*.md"))
    for page in [*project.glob("README*.md"), *project.glob("docs/**/*.md")]:
        write_page(page, folder / page.relative_to(project).with_suffix(".html"))
