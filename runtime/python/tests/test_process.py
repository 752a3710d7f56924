"""What needs an interpreter of its own."""

from pathlib import Path
from typing import Any

import pytest

import beamplan
from beamplan import _jre


def test_java_starts_late_and_quietly_without_the_optional_packages(
    script: Any, tmp_path: Path
) -> None:
    done = script(
        f"""
        import sys
        sys.modules["pandas"] = sys.modules["gymnasium"] = None
        import beamplan, jpype
        assert not jpype.isJVMStarted()
        result = beamplan.open("europe200").optimize(moves=2_000, threads=1)
        assert result.beams["offeredMbps"].shape == (200,)
        assert result.save("{tmp_path}/\\u00e9tudes").is_file()
        """,
        LC_ALL="C",
        TMPDIR=str(tmp_path),
    )
    # A search without the vector loops would have warned here.
    assert done.stdout + done.stderr == ""
    assert [file.name for file in tmp_path.iterdir()] == ["études"]


def test_it_works_in_a_java_that_is_already_running(script: Any) -> None:
    done = script(
        """
        import jpype, signal
        jpype.startJVM(convertStrings=True)
        import beamplan, gymnasium
        assert "beamplan/Allocation-v0" in gymnasium.registry
        try:
            beamplan.open("tiny").optimize(optimizer=lambda _: signal.raise_signal(signal.SIGINT))
        except KeyboardInterrupt as stop:
            print(stop.result.search["stoppedEarly"])
        """
    )
    assert done.stdout == "cancelled\n"
    assert "--add-modules=jdk.incubator.vector" in done.stderr


@pytest.mark.parametrize("stray", ["", "jpype.java.util.Timer(False)"])
def test_the_interpreter_ends_whatever_the_threads(script: Any, stray: str) -> None:
    done = script(
        f"""
        import beamplan, concurrent.futures, jpype
        def search(seed):
            return beamplan.open("europe200").evaluate(objective=lambda *_: seed).score
        with concurrent.futures.ThreadPoolExecutor(2) as pool:
            print(*pool.map(search, [1, 2]))
        kept = {stray or None}
        """
    )
    assert (done.stdout, done.stderr) == ("1.0 2.0\n", "")


def test_no_java_thread_frees_objects_while_python_ends(script: Any) -> None:
    done = script(
        """
        import atexit, beamplan, jpype
        queue = "org.jpype.ref.JPypeReferenceQueue"
        atexit.register(lambda: print(jpype.JClass(queue).getInstance().isRunning()))
        beamplan.open("tiny")
        kept = jpype.java.util.Timer(False)
        """
    )
    assert (done.stdout, done.stderr) == ("False\n", "")


def test_new_processes_must_be_spawned(script: Any) -> None:
    done = script(
        """
        import gymnasium, beamplan, multiprocessing
        envs = gymnasium.make_vec(
            "beamplan/Allocation-v0", 1, "async", {"context": "spawn"}, scenario="tiny")
        print(envs.reset(seed=1)[1]["slot"][0])
        envs.close()
        child = multiprocessing.get_context("fork").Process(target=beamplan.open, args=["tiny"])
        child.start()
        child.join()
        """
    )
    assert done.stdout == "busy\n"
    assert "JavaError: Java does not work in a process that was forked" in done.stderr


@pytest.mark.parametrize(
    ("program", "message"),
    [
        (None, "JAVA_HOME is .*, which has no bin/java"),
        ("echo 'openjdk version \"1.8.0_402\"' >&2", "is version 1.8.0_402; install a newer one"),
        ("echo 'openjdk version \"11.0.2\" 2019-01-15' >&2", "is version 11.0.2"),
        ("echo 'openjdk version \"21\"' >&2", "has no JVM library"),
        ("echo 'No runtime is present.'; exit 1", r"does not run \(No runtime is present\)"),
    ],
)
def test_an_unusable_java_gets_one_sentence(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, program: str | None, message: str
) -> None:
    if program:
        java = tmp_path / "bin/java"
        java.parent.mkdir()
        java.write_text(f"#!/bin/sh\n{program}\n")
        java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(beamplan.JavaError, match=f"^Beamplan needs Java 17 or later, .*{message}"):
        _jre.find_library()


def test_a_missing_java_can_be_supplied_later(script: Any) -> None:
    done = script(
        """
        import os, beamplan
        path, os.environ["PATH"] = os.environ["PATH"], "/nowhere"
        try:
            beamplan.open("tiny")
        except beamplan.JavaError as error:
            print(error)
        os.environ["PATH"] = path
        print(beamplan.open("tiny").name)
        """,
        JAVA_HOME="",
    )
    assert done.stdout.splitlines() == [
        "Beamplan needs Java 17 or later, but there is no java on the PATH; install one, or set "
        "JAVA_HOME.",
        "tiny",
    ]
