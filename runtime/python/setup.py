"""Builds Beamplan with Maven, and puts the installation into the package as its folder "home"."""

import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
if not (ROOT / "pom.xml").is_file():
    raise SystemExit("error: the wheel is built from a whole checkout: pip wheel runtime/python")
VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")


def run_maven() -> None:
    """Builds the release archive and the bridge."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "error: building Beamplan needs Maven and a JDK, but mvn is not on the PATH"
        )
    modules = "runtime/distribution,runtime/python/bridge"
    command = [maven, "-B", "-q", "-Dmaven.test.skip=true", "-pl", modules, "-am", "package"]
    if subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        raise SystemExit("error: Maven could not build Beamplan; its messages are above")


def copy_installation(home: Path) -> None:
    """Replaces the folder with the release archive's contents, less the manual, and the bridge."""
    shutil.rmtree(home, ignore_errors=True)
    with zipfile.ZipFile(ROOT / f"runtime/distribution/target/beamplan-{VERSION}.zip") as archive:
        for entry in archive.infolist():
            entry.filename = entry.filename.partition("/")[2]
            if entry.filename and not entry.filename.startswith(("docs/", "README")):
                archive.extract(entry, home)
    shutil.copy(HERE / f"bridge/target/org.beamplan.python-{VERSION}.jar", home / "bridge.jar")


class BuildWithJava(build_py):
    """The usual step, and then the Java side. BEAMPLAN_BUILT=1 says that Maven has already run."""

    def run(self) -> None:
        """Fills the package in the wheel, or in the checkout for an editable installation."""
        package = (HERE / "src" if self.editable_mode else Path(self.build_lib)) / "beamplan"
        if not self.editable_mode:
            shutil.rmtree(package, ignore_errors=True)
        super().run()
        if os.environ.get("BEAMPLAN_BUILT") != "1":
            run_maven()
        copy_installation(package / "home")


setup(version=VERSION, cmdclass={"build_py": BuildWithJava})
