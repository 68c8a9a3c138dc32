"""Installs into a new Wine prefix, works in the window with real keys, installs again, and uninstalls.

Usage: installer_test.py BUILD_FOLDER. It needs a display. The quotes are the real daily DI1 if VERTICE_REFERENCE names
their folder, and otherwise simulated ones. The tests run in the order of their numbers, and each builds on the last.
"""

import os
import pathlib
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile

import openpyxl

BUILD = pathlib.Path(sys.argv.pop(1)).resolve()
(SETUP,) = BUILD.glob("windows/*-setup.exe")
(PORTABLE,) = BUILD.glob("windows/*-portable.zip")
LINUX_PROGRAM = BUILD / "release/bin/vertice-cli"
if "VERTICE_REFERENCE" in os.environ:
    QUOTES = pathlib.Path(os.environ["VERTICE_REFERENCE"], "data/di1-daily-2006-2025.csv")
else:
    QUOTES = pathlib.Path(__file__).parent / "../fixtures/simulated-quotes.csv"

SCRATCH = tempfile.TemporaryDirectory()
DRIVE = pathlib.Path(SCRATCH.name, "drive_c")
WORK = DRIVE / "Curvas de março"
TEMPORARY = DRIVE / "Temporários de João"
os.environ.update(WINEPREFIX=SCRATCH.name, LC_ALL="pt_BR.UTF-8", LOCPATH=str(BUILD / "windows/tests/locales"))


def run(*words):
    """Its output goes through a file, because whatever Wine starts along with it would keep a pipe open."""
    with tempfile.TemporaryFile() as output:
        status = subprocess.run(words, stdout=output, stderr=output, cwd=WORK, timeout=900).returncode
        output.seek(0)
        text = output.read().decode(errors="replace")
    assert status == 0, f"{words} ended with {status}: {text[-2000:]}"
    return text


def wait_until(condition, what, seconds):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"There is no {what}."
        time.sleep(0.25)
    return found


def press(keys, within):
    search = ["xdotool", "search", "--onlyvisible", "--name", within]
    windows = wait_until(lambda: subprocess.run(search, capture_output=True).stdout.split(), f"window “{within}”", 60)
    time.sleep(2)  # a window has its title before it takes keys
    run("xdotool", "windowactivate", "--sync", windows[-1], "key", keys)


def saved(suffix):
    return wait_until(lambda: next(WORK.glob(f"*.{suffix}"), None), f"file *.{suffix}", 300)


def user_folder():
    return next(path for path in DRIVE.glob("users/*") if path.name != "Public")


def installed(name):
    return user_folder() / "AppData/Local/Programs/Vertice" / name


def registry():
    run("wineserver", "--wait")  # which writes the registry as it ends
    return "".join(pathlib.Path(SCRATCH.name, hive).read_text() for hive in ("user.reg", "system.reg"))


def setUpModule():
    for folder in (WORK, TEMPORARY):
        folder.mkdir(parents=True)
    unittest.addModuleCleanup(SCRATCH.cleanup)
    unittest.addModuleCleanup(subprocess.run, ["wineserver", "--kill"])
    manager = subprocess.Popen(["openbox"], stderr=subprocess.DEVNULL)
    unittest.addModuleCleanup(manager.wait)
    unittest.addModuleCleanup(manager.terminate)
    run("wineboot", "--init")
    for variable in ("TEMP", "TMP"):
        run("wine", "reg", "add", r"HKCU\Environment", "/f", "/v", variable, "/d", "C:\\" + TEMPORARY.name)
    run("wineserver", "--wait")
    shutil.copy(QUOTES, WORK / "cotações do DI1.csv")


class Installer(unittest.TestCase):
    def test_1_it_installs_silently_for_the_user_alone(self):
        run("wine", SETUP, "/S")
        for name in ("vertice.exe", "vertice-cli.exe", "manual/docs/pt/tutorial-atuario.html", "licences/qt6-base.txt"):
            self.assertTrue(installed(name).is_file(), name)
        links = {link.name for link in user_folder().rglob("Start Menu/Programs/Vértice/*")}
        self.assertEqual(links, {"Vértice.lnk", "Manual.lnk"})
        self.assertIn(r"[Software\\Classes\\.vertice]", registry())
        self.assertNotIn("Vertice.Study", pathlib.Path(SCRATCH.name, "system.reg").read_text())

    def test_2_the_window_opens_quotes_and_writes_a_pdf_a_workbook_and_a_study(self):
        window = subprocess.Popen(["wine", installed("vertice.exe"), r"C:\Curvas de março\cotações do DI1.csv"], cwd=WORK)
        for button, suffix in (("alt+p", "pdf"), ("alt+l", "xlsx")):
            press("ctrl+r", within="Novo estudo")
            press(button, within="^Relat")
            press("Return", within="Salvar como")
            saved(suffix)
        press("ctrl+s", within="Novo estudo")
        press("Return", within="Salvar como")
        press("alt+F4", within=saved("vertice").name)
        self.assertEqual(window.wait(60), 0)

        text = run("pdftotext", saved("pdf"), "-")
        for words in ("Curvas de juros", "Trilha de auditoria", "cotações do DI1.csv", "β0"):
            self.assertIn(words, " ".join(text.split()))
        workbook = openpyxl.load_workbook(saved("xlsx"), data_only=True)
        numbers = [cell for sheet in workbook for row in sheet.values for cell in row if isinstance(cell, float)]
        self.assertGreater(len(numbers), 1000)

    def test_3_a_study_of_either_system_verifies_on_the_other(self):
        run(LINUX_PROGRAM, "run", saved("vertice"), "--verify")
        windows = ("wine", installed("vertice-cli.exe"))
        for saving, verifying in ((windows, [LINUX_PROGRAM]), ([LINUX_PROGRAM], windows)):
            run(*saving, "run", "--sample", "--save", "amostra.estudo")
            run(*verifying, "run", "amostra.estudo", "--verify")

    def test_4_installing_again_keeps_the_settings(self):
        installed("my own.csv").write_text("mine")
        run("wine", SETUP, "/S")
        self.assertIn(saved("vertice").name, run("wine", "reg", "query", r"HKCU\Software\vertice\vertice"))
        self.assertIn("cotações do DI1.csv", run("wine", installed("vertice-cli.exe"), "import", "cot*.csv"))

    def test_5_the_uninstaller_leaves_only_what_is_the_users(self):
        run("wine", installed("uninstall.exe"), "/S")
        self.assertNotRegex(registry().lower(), r"v(e|\\xe9|\\x00e9)rtice")
        self.assertEqual([path.name for path in installed("").iterdir()], ["my own.csv"])
        self.assertEqual([path for path in DRIVE.glob("users/*/AppData/**/*") if "rtice" in path.name], [installed("")])

    def test_6_the_portable_zip_runs_where_it_is_unpacked(self):
        with zipfile.ZipFile(PORTABLE) as portable:
            portable.extractall(WORK)
        (program,) = WORK.glob("*/vertice-cli.exe")
        run("wine", program, "run", "--sample", "--sections", "curves", "--pdf", "portátil.pdf")
        self.assertIn("Yield curves", run("pdftotext", "portátil.pdf", "-"))


unittest.main(failfast=True, verbosity=2)
