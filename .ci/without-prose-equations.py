#!/usr/bin/env python3
"""without-prose-equations.py IN.docx OUT.docx: a copy whose tables and captions are unchanged, and whose prose has no equations.

LibreOffice writes each equation of a .doc as an object, in a time that grows with the square of their number."""
import re
import sys
import zipfile

BLOCK = re.compile(r"(?s)(<w:tbl[ >])|(</w:tbl>)|<w:p(?: [^>]*[^/])?>.*?</w:p>")
EQUATION = re.compile(r"(?s)<(m:oMathPara|m:oMath|w:object)[ >].*?</\1>")


def without_prose_equations(xml):
    depth = 0

    def rewrite(block):
        nonlocal depth
        depth += bool(block[1]) - bool(block[2])
        is_caption = re.sub(r"<[^>]*>", "", block[0]).lstrip().startswith("Table")
        return block[0] if depth or is_caption else EQUATION.sub("", block[0])

    return BLOCK.sub(rewrite, xml)


with zipfile.ZipFile(sys.argv[1]) as source, zipfile.ZipFile(sys.argv[2], "w") as copy:
    for name in source.namelist():
        part = source.read(name)
        copy.writestr(name, without_prose_equations(part.decode()) if name == "word/document.xml" else part)
