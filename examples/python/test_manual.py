"""Runs the Python code of the manual as it stands there, and checks its results."""

import csv
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

import numpy as np

ROOT = Path(__file__).resolve().parents[2]


def code_of(page: str) -> str:
    """The page's Python blocks, each on its own lines, so that a traceback points into the page."""
    parts = re.split(r"(?ms)(?<=^```python\n)(.*?)(?=^```)", (ROOT / page).read_text("utf-8"))
    if len(parts) == 1:
        raise ValueError(f"{page} has no Python")
    return "".join(part if i % 2 else "\n" * part.count("\n") for i, part in enumerate(parts))


def field_by_numpy() -> np.ndarray:
    """The page's competitive field, by RK4 with a step of 0.01, sampled every 0.1."""

    def rate(x: np.ndarray, light: np.ndarray) -> np.ndarray:
        return -0.1 * x + (1 - x) * (light + x**2) - x * (np.sum(x**2) - x**2)

    states = [np.zeros(5)]
    for step in range(2000):
        x = states[-1]
        light = np.array([0.2, 0.5, 0.3, 0.1, 0.4]) * (step < 100)
        a = rate(x, light)
        b = rate(x + 0.005 * a, light)
        c = rate(x + 0.005 * b, light)
        d = rate(x + 0.01 * c, light)
        states.append(x + 0.01 / 6 * (a + 2 * b + 2 * c + d))
    return np.array(states[::10])


class ManualTest(unittest.TestCase):
    page: dict[str, Any] = {}

    @classmethod
    def setUpClass(cls) -> None:
        # The pages run from the top of a checkout. This one keeps their files out of the real one.
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        os.chdir(scratch.name)
        Path("examples").symlink_to(ROOT / "examples")
        cls.addClassCleanup(lambda: "explorer" in cls.page and cls.page["explorer"].close())
        exec(compile(code_of("docs/python.md"), ROOT / "docs/python.md", "exec"), cls.page)

    def test_the_network_agrees_with_numpy(self) -> None:
        np.testing.assert_allclose(self.page["times"], np.linspace(0, 20, 201), atol=1e-9)
        np.testing.assert_allclose(self.page["activity"], field_by_numpy(), atol=1e-9)
        self.assertEqual(self.page["winner"], 1)

    def test_the_page_runs_the_network(self) -> None:
        address = str(self.page["explorer"].address())
        opener = build_opener(ProxyHandler({}))
        with opener.open(address + "my-field/data.csv", b"decay=0.1", timeout=60) as reply:
            rows = list(csv.DictReader(reply.read().decode().splitlines()))
        last = [row["value"] for row in rows if row["layer"] == "field" and float(row["time"]) == 20]
        np.testing.assert_allclose(np.array(last, float), field_by_numpy()[-1], atol=1e-4)

    def test_the_list_is_stored_recalled_and_drawn(self) -> None:
        self.assertEqual(self.page["recalled"], list("BANANA"))
        self.assertEqual(list(np.argsort(-self.page["gradient"])), list(range(6)))
        self.assertIn("The stored gradient", Path("gradient.svg").read_text("utf-8"))

    def test_the_fit_recovers_the_subjects_noise(self) -> None:
        self.assertAlmostEqual(self.page["noise"], 0.025, delta=0.002)
        np.testing.assert_allclose(self.page["fitted"], self.page["observed"], atol=0.04)

    def test_a_python_function_is_fitted(self) -> None:
        self.assertAlmostEqual(self.page["decay"], 0.1, delta=1e-4)

    def test_an_error_gives_both_sizes(self) -> None:
        self.assertRegex(self.page["message"], r"5.*3|3.*5")

    def test_the_readme_prints_what_it_says(self) -> None:
        code = code_of("README.md")
        printed = subprocess.check_output([sys.executable, "-c", code], text=True, timeout=300)
        self.assertEqual(printed.splitlines(), re.findall(r"(?m)^print.*  # (.*)$", code))


if __name__ == "__main__":
    unittest.main()
