"""Finds the launcher, runs it, and passes on its progress, warnings and errors."""
from __future__ import annotations

import contextlib
import os
import queue
import re
import shutil
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from typing import IO

from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsSettings

SETTING = "HAZMAP_LAUNCHER"

# The exit code of `hazmap check` when it has worked, and has found errors.
FOUND_ERRORS = 1

BAR = re.compile(r"(\w+) +\[[#-]+] +(\d+)%(.*)")
# The part of the whole bar that each stage of a run fills, in percent.
STAGES = {"sites": (0, 30), "map": (30, 90)}
LAST_STAGE = (90, 100)
POLL_S = 0.1
PATIENCE_S = 5


def find() -> str:
    """A launcher that is named but missing is an error, lest another version be run."""
    named = {
        "Processing's options": QgsSettings().value(f"Processing/Configuration/{SETTING}"),
        "HAZMAP": os.environ.get("HAZMAP"),
    }
    for where, name in named.items():
        if name:
            if found := shutil.which(str(name)):
                return os.path.abspath(found)
            raise QgsProcessingException(
                f"The launcher '{name}', named in {where}, is not a program."
                " Name the file hazmap, or hazmap.cmd on Windows."
            )
    if found := shutil.which("hazmap"):
        return os.path.abspath(found)
    raise QgsProcessingException(
        "hazmap was not found. Name its launcher under Settings > Options > Processing >"
        " Providers > hazmap, or in the variable HAZMAP, or put its folder on the PATH."
    )


def call(
    arguments: Sequence[str], feedback: QgsProcessingFeedback, folder: str | None = None
) -> int:
    """Runs hazmap in a folder. Raises if it fails or is cancelled; else gives its exit code."""
    command = [find(), *arguments]
    feedback.pushCommandInfo(" ".join(command))
    errors = []
    last = ""
    with _started(command, folder) as process:
        assert process.stdout is not None
        for line in _lines(process.stdout, feedback):
            _show(line, feedback)
            last = line
            if line.startswith("error: "):
                errors.append(line)
        code = process.wait()
    # Java, too, exits with 1 if it cannot start; it has then listed no finding.
    if code != 0 and not (code == FOUND_ERRORS and arguments[0] == "check" and errors):
        raise QgsProcessingException(
            "\n".join(errors) or f"hazmap stopped with exit code {code}: {last}"
        )
    return code


def _show(line: str, feedback: QgsProcessingFeedback) -> None:
    if bar := BAR.fullmatch(line):
        start, end = STAGES.get(bar[1], LAST_STAGE)
        percent = start + (end - start) * int(bar[2]) / 100
        feedback.setProgress(max(feedback.progress(), percent))
    elif line.startswith("error: "):
        feedback.reportError(line)
    elif line.startswith("warning: "):
        feedback.pushWarning(line)
    else:
        feedback.pushInfo(line)


def _lines(output: IO[str], feedback: QgsProcessingFeedback) -> Iterator[str]:
    """Read by another thread, so that a silent program can be cancelled too."""
    lines: queue.Queue[str | None] = queue.Queue()

    def read() -> None:
        with output:
            for line in output:
                lines.put(line.rstrip())
        lines.put(None)

    threading.Thread(target=read, daemon=True).start()
    while not feedback.isCanceled():
        with contextlib.suppress(queue.Empty):
            line = lines.get(timeout=POLL_S)
            if line is None:
                return
            if line:
                yield line
    raise QgsProcessingException("Cancelled.")


@contextlib.contextmanager
def _started(command: list[str], folder: str | None) -> Iterator[subprocess.Popen[str]]:
    words: str | list[str] = command
    flags = 0
    if sys.platform == "win32":
        # cmd.exe reads the line again, and would act on an & outside quotes.
        words = " ".join('"' + word.rstrip("\\") + '"' for word in command)
        flags = subprocess.CREATE_NO_WINDOW
    try:
        process = subprocess.Popen(
            words,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            creationflags=flags,
            start_new_session=True,
        )
    except OSError as error:
        raise QgsProcessingException(f"{command[0]} could not be started: {error}")
    try:
        yield process
    finally:
        if process.poll() is None:
            _stop(process)


def _stop(process: subprocess.Popen[str]) -> None:
    """Stops the launcher and what it has started: Java, or Maven."""
    if sys.platform == "win32":
        kill = ["taskkill", "/F", "/T", "/PID", str(process.pid)]
        subprocess.run(kill, capture_output=True, creationflags=subprocess.CREATE_NO_WINDOW)
    else:
        os.killpg(process.pid, signal.SIGTERM)
        try:
            process.wait(PATIENCE_S)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
