import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.database
def test_a_third_kind_of_case_needs_no_other_file_changed():
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "--tb=short",
        "-p",
        "no:cacheprovider",
        Path(__file__).with_name("third_kind.py"),
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
