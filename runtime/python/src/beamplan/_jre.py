"""Finds the Java that the command would use: that of JAVA_HOME, or else the one on the PATH."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from beamplan._errors import JavaError

_OLDEST = 17
_NEED = f"Beamplan needs Java {_OLDEST} or later"
_LIBRARIES = ("lib/*/libjvm.so", "lib/*/libjvm.dylib", "bin/*/jvm.dll")


def find_library() -> Path:
    """The shared library of the Java virtual machine."""
    java = _find_program()
    # Java is asked for its folder, because the program may be a version manager's script.
    try:
        answer = subprocess.run(
            [java, "-XshowSettings:properties", "-version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
    except OSError as error:
        raise JavaError(f"{_NEED}, but {java} does not run ({error.strerror}).") from None
    text = os.fsdecode(answer.stderr + answer.stdout)
    version = re.search(r'version "([^"]+)"', text)
    if version is None:
        cause = text.strip().partition("\n")[0].rstrip(".") or f"status {answer.returncode}"
        raise JavaError(f"{_NEED}, but {java} does not run ({cause}).")
    require_recent(version[1], java, "install a newer one, or set JAVA_HOME to it")
    named = re.search(r"^\s*java\.home = (.*?)\s*$", text, re.MULTILINE)
    for home in [*([Path(named[1])] if named else []), Path(java).resolve().parent.parent]:
        found = [library for pattern in _LIBRARIES for library in home.glob(pattern)]
        if found:
            return min(found, key=lambda library: library.parent.name != "server")
    raise JavaError(f"{_NEED}, but {java} has no JVM library; set JAVA_HOME to a complete Java.")


def require_recent(version: str, java: str, remedy: str) -> None:
    """Refuses a version such as "1.8.0_402" or "11.0.2"."""
    feature = re.match(r"\d+", version)
    if feature is None or int(feature[0]) < _OLDEST:
        raise JavaError(f"{_NEED}, but {java} is version {version}; {remedy}.")


def _find_program() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        raise JavaError(
            f"{_NEED}, but JAVA_HOME is {home}, which has no bin/java."
            if home
            else f"{_NEED}, but there is no java on the PATH; install one, or set JAVA_HOME."
        )
    return java
