"""A wheel has all that `make` reads."""

import shutil
import subprocess
import sys

from verify.proving.formal import sources

ROOT = sources().parents[1]


def test_the_built_package_has_every_source_and_nothing_built(make, tmp_path):
    for name in ("setup.py", "pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "proofs").symlink_to(ROOT / "proofs")
    (tmp_path / "verify").mkdir()
    (tmp_path / "verify/__init__.py").touch()
    subprocess.run([sys.executable, "setup.py", "build_py", "-d", "lib"], cwd=tmp_path, check=True, capture_output=True)
    packaged = tmp_path / "lib/verify/proofs/formal"
    assert not list(packaged.rglob("*.vo"))
    plan = make(packaged, "--dry-run")
    assert plan.returncode == 0, plan.stderr
    assert all(f"theorems/{path.name}" in plan.stdout for path in (sources() / "theorems").glob("*.v"))
