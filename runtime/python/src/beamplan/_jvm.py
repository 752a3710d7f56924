"""Starts Java and Beamplan's library when they are first needed, and stops them at exit."""

import atexit
import contextlib
import functools
import locale
import os
import re
import signal
import tempfile
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import jpype
import jpype.config

from beamplan import _jre
from beamplan._errors import BeamplanError, InputError, JavaError, PluginError, warn

HOME = Path(__file__).resolve().parent / "home"
"""The installation that the wheel carries."""

# The bridge converts JSON with the classes of the last three jars.
_JARS = (
    "lib/*.jar",
    "bridge.jar",
    "bundles/org.beamplan.files-*.jar",
    "bundles/org.beamplan.engine-*.jar",
    "bundles/gson-*.jar",
)

_OPTIONS = (
    # Signals stay with Python.
    "-Xrs",
    # With this the launcher loads the vector module where Java has it, and prints no warning.
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    "--enable-native-access=ALL-UNNAMED",
    # Java's own messages go to standard error.
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-Xlog:all=warning,cds*=off:stderr",
    "-XX:-UsePerfData",
    "-Dfile.encoding=UTF-8",
)

_STRAY_THREAD_MILLIS = 500

# The lock guards the start of Java and the libraries. There is one for each list of folders.
_lock = threading.RLock()
_libraries: dict[tuple[Path, ...], Any] = {}
_forked = False


def java_class(name: str) -> Any:
    """A class of the JDK or of Beamplan. Java starts if it is not running."""
    if _forked:
        raise JavaError(
            "Java does not work in a process that was forked after it had started; start "
            'processes with the method "spawn", as in vector_kwargs={"context": "spawn"}.'
        )
    return _load(name)


@functools.cache
def _load(name: str) -> Any:
    with _lock:
        return jpype.JClass(name, loader=_class_loader())


@functools.cache
def _class_loader() -> Any:
    """A private loader, so that Beamplan needs no class path and clashes with none."""
    if not (HOME / "bridge.jar").is_file():
        raise JavaError(f"{HOME} is missing; install the package with pip, which builds it.")
    if jpype.isJVMStarted():
        version = str(jpype.JClass("java.lang.System").getProperty("java.version"))
        _jre.require_recent(version, "the Java that runs in this process", "start a newer one")
    else:
        _start_java()
    # JPype may have told Java to end the process at Ctrl-C. This gives the signal back to Python.
    handler = signal.getsignal(signal.SIGINT)
    if handler is not None and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, handler)
    atexit.register(_close_libraries)
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=_note_fork)
    file = jpype.JClass("java.io.File")
    urls = [file(str(jar)).toURI().toURL() for jars in _JARS for jar in sorted(HOME.glob(jars))]
    return jpype.JClass("java.net.URLClassLoader")(
        jpype.JClass("java.net.URL")[:](urls),
        jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader(),
    )


def _start_java() -> None:
    given = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "BEAMPLAN_OPTS"))
    implied = " ".join(os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"))
    options = [*_OPTIONS, f"-Djava.io.tmpdir={tempfile.gettempdir()}"]
    options.append(f"-XX:CompileCommandFile={HOME / 'lib' / 'hotspot-compiler.txt'}")
    # The parallel collector costs a search least, but Java refuses to start with two collectors.
    if not re.search(r"-XX:(\+Use\w*GC|Flags=|VMOptionsFile=)", f"{given} {implied}"):
        options.append("-XX:+UseParallelGC")
    with _locale_for_java():
        library = _jre.find_library()
        try:
            jpype.startJVM(str(library), *options, *given.split(), interrupt=False)
        except (OSError, RuntimeError) as error:
            hint = f"; check the options {given.strip()}" if given.strip() else ""
            raise JavaError(f"Java did not start from {library} ({error}){hint}.") from None
    if threading.current_thread() is not threading.main_thread():
        # Java would wait at exit for the thread that started it. JPype attaches it as a daemon.
        jpype.JClass("java.lang.Thread").detach()
    atexit.register(_leave_stray_threads)


def _leave_stray_threads() -> None:
    """Skips Java's orderly end, which would wait for them, if a plug-in has left threads."""
    if _forked or not jpype.isJVMStarted():
        return
    java_thread = jpype.JClass("java.lang.Thread")
    for thread in java_thread.getAllStackTraces().keySet():
        if not thread.isDaemon() and thread != java_thread.currentThread():
            thread.join(_STRAY_THREAD_MILLIS)
            if thread.isAlive():
                jpype.config.destroy_jvm = False
                # The orderly end would stop JPype's thread that frees Python's objects. If that
                # thread enters Python while Python ends, the process aborts.
                jpype.JClass("org.jpype.ref.JPypeReferenceQueue").getInstance().stop()
                return


@contextlib.contextmanager
def _locale_for_java() -> Iterator[None]:
    """Gives Java a locale that fits all file names, and restores the one that Java replaces."""
    before, variable = locale.setlocale(locale.LC_ALL), os.environ.get("LC_ALL")
    try:
        locale.setlocale(locale.LC_ALL, "")
        usable = locale.setlocale(locale.LC_CTYPE) not in ("C", "POSIX")
    except locale.Error:
        usable = False
    if not usable:
        os.environ["LC_ALL"] = "C.UTF-8"
    try:
        yield
    finally:
        locale.setlocale(locale.LC_ALL, before)
        if variable is None:
            os.environ.pop("LC_ALL", None)
        else:
            os.environ["LC_ALL"] = variable


def _note_fork() -> None:
    global _forked
    _forked = True
    jpype.config.onexit = False


def library(folders: Sequence[Path]) -> Any:
    """The Java library that watches the command's folders for plug-ins, and these as well."""
    usual = [name for name in os.environ.get("BEAMPLAN_PLUGINS", "").split(os.pathsep) if name]
    watched = (*(Path(name).absolute() for name in usual or [str(HOME / "plugins")]), *folders)
    beamplan = java_class("org.beamplan.run.Beamplan")
    with _lock, translating():
        if watched not in _libraries:
            _libraries[watched] = beamplan @ beamplan.start(HOME, java_list(map(path, watched)))
        warn(_libraries[watched].warnings())
        return _libraries[watched]


def _close_libraries() -> None:
    if not _forked and jpype.isJVMStarted():
        for started in list(_libraries.values()):
            started.close()


def path(name: str | os.PathLike[str]) -> Any:
    """An absolute Java path, since Java does not follow Python's changes of directory."""
    return java_class("java.io.File")(str(Path(name).expanduser().absolute())).toPath()


def java_list(items: Any) -> Any:
    """The items in a Java list."""
    result = java_class("java.util.ArrayList")()
    for item in items:
        result.add(item)
    return result


def translated(error: Any) -> Exception:
    """The Python exception that stands for a Java one."""
    message = str(error.getMessage() or error.toString())
    for name, kind in (
        ("org.beamplan.api.InputException", InputError),
        ("org.beamplan.run.PluginException", PluginError),
        ("java.io.UncheckedIOException", OSError),
        ("java.lang.IndexOutOfBoundsException", IndexError),
        ("java.lang.IllegalArgumentException", InputError),
        ("java.lang.IllegalStateException", BeamplanError),
    ):
        if isinstance(error, java_class(name)):
            return kind(message)
    if isinstance(error, java_class("java.lang.OutOfMemoryError")):
        return MemoryError("Java's heap is full; set BEAMPLAN_OPTS to a larger one, such as -Xmx8g")
    return JavaError(str(error.stacktrace()))


@contextlib.contextmanager
def translating() -> Iterator[None]:
    """Turns Java's exceptions into Python's."""
    try:
        yield
    except jpype.JException as error:
        raise translated(error) from None
