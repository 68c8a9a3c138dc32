"""Reads our workbook and PDF with programs that we did not write, and compares them with the JSON of the same run.

Usage: read_back.py [wine] PATH-TO-vertice-cli. It runs in the locale of its environment.
"""

import datetime
import json
import math
import pathlib
import subprocess
import sys
import tempfile
import unittest

import openpyxl

PROGRAM = sys.argv[1:]
NOTES = "Provisão de março: ação & <revisão> nº 7"
WORDS = {
    "en": ["Valuation date: 2021-09-30", "Adequacy test", "Audit trail", "simulated"],
    "pt_BR": ["30/09/2021", "Teste de adequação", "Trilha de auditoria", "simulados"],
}


def written(number, decimals, language):
    english = f"{number:,.{decimals}f}"
    return english if language == "en" else english.translate(str.maketrans(",.", ".,"))


class Report:
    """The checks, for the language that a subclass names."""

    @classmethod
    def setUpClass(cls):
        with tempfile.TemporaryDirectory() as folder:
            xlsx, pdf = pathlib.Path(folder, "relatório.xlsx"), pathlib.Path(folder, "relatório.pdf")
            printed = subprocess.run(
                [*PROGRAM, "run", "--sample", "--sections", "curves,history,stress,liabilities", "--notes", NOTES]
                + ["--language", cls.language, "--xlsx", xlsx, "--pdf", pdf, "--json"],
                check=True,
                capture_output=True,
            )
            cls.tables = json.loads(printed.stdout)
            cls.workbook = openpyxl.load_workbook(xlsx, data_only=True)
            text = subprocess.run(["pdftotext", "-layout", pdf, "-"], check=True, capture_output=True).stdout
            cls.text = " ".join(text.decode().split())

    def test_every_number_and_date_of_the_workbook(self):
        self.assertEqual(self.workbook.sheetnames, list(self.tables))
        fractions = 0
        for name, rows in self.tables.items():
            heading, *cells = self.workbook[name].values
            self.assertEqual(len(cells), len(rows), name)
            for row, stored in zip(rows, cells):
                self.assertEqual(list(heading), list(row), name)
                for (column, meant), found in zip(row.items(), stored):
                    where = f"{name}.{column}: {found!r} for {meant!r}"
                    if isinstance(meant, (int, float)):
                        self.assertTrue(math.isclose(found, meant, rel_tol=1e-15), where)
                        fractions += meant != round(meant)
                    elif isinstance(found, datetime.datetime):
                        self.assertEqual(found.date().isoformat(), meant, where)
                    elif meant is None:
                        self.assertIsNone(found, where)
        self.assertGreater(fractions, 10_000)

    def test_the_words_of_the_workbook(self):
        heading, about = self.workbook["about"].values
        self.assertEqual(about[heading.index("notes")], NOTES)
        groups = [row[0] for row in self.workbook["lat"].values][1:-1]
        self.assertEqual(groups, [row["group"] for row in self.tables["lat"][:-1]])

    def test_the_words_of_the_pdf(self):
        for words in WORDS[self.language] + [NOTES]:
            self.assertIn(words, self.text)

    def test_the_figures_of_the_pdf(self):
        figures = [(row["current_estimate"], 2) for row in self.tables["lat"]]
        figures += [(row["rate_50y_pct"], 2) for row in self.tables["curves"]]
        figures += [(row["rate_pct"], 4) for row in self.tables["rates"]]
        self.assertGreater(len(figures), 50)
        words = set(self.text.split())
        for number, decimals in figures:
            self.assertIn(written(number, decimals, self.language), words)


class Closing(unittest.TestCase):
    """A closing's own report, in Portuguese."""

    @classmethod
    def setUpClass(cls):
        with tempfile.TemporaryDirectory() as folder:
            xlsx, pdf = pathlib.Path(folder, "tap.xlsx"), pathlib.Path(folder, "tap.pdf")
            printed = subprocess.run(
                [*PROGRAM, "run", "--sample", "--closing", "2020-12-31", "--entity", "Seguradora Simulada"]
                + ["--language", "pt_BR", "--headings", "words", "--xlsx", xlsx, "--pdf", pdf, "--json"],
                check=True,
                capture_output=True,
            )
            cls.tables = json.loads(printed.stdout)
            cls.workbook = openpyxl.load_workbook(xlsx)
            text = subprocess.run(["pdftotext", "-layout", pdf, "-"], check=True, capture_output=True).stdout
            cls.text = " ".join(text.decode().split())

    def test_every_link_and_formula_of_the_summary_finds_its_sheet(self):
        cells = [cell for row in self.workbook.worksheets[0].iter_rows() for cell in row]
        linked = [cell.hyperlink.location.split("!")[0].strip("'") for cell in cells if cell.hyperlink]
        self.assertEqual(linked, self.workbook.sheetnames[1:])
        referred = [cell.value[1:].split("!")[0].strip("'") for cell in cells if cell.data_type == "f"]
        self.assertEqual(set(referred), set(self.workbook.sheetnames[1:3]))

    def test_the_pdf_is_of_its_own_closing_alone(self):
        estimate = written(self.tables["lat"][-1]["current_estimate"], 2, "pt_BR")
        for words in ["Seguradora Simulada", "Data-base: 31/12/2020", "Atuário responsável", "suficientes", estimate]:
            self.assertIn(words, self.text)
        for words in ["30/09/2021", "--", "Cenário"]:
            self.assertNotIn(words, self.text)


class InEnglish(Report, unittest.TestCase):
    language = "en"


class InPortuguese(Report, unittest.TestCase):
    language = "pt_BR"


unittest.main(argv=sys.argv[:1])
