"""``python -m beamplan WORDS`` runs the command ``beamplan WORDS`` of the wheel's installation."""

import os
import subprocess
import sys

from beamplan._jvm import HOME

if __name__ == "__main__":
    if os.name == "nt":
        sys.exit(subprocess.call([HOME / "beamplan.cmd", *sys.argv[1:]]))
    os.execvp("sh", ["sh", str(HOME / "beamplan"), *sys.argv[1:]])
