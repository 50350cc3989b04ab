"""Call a function in a process of its own, which gives all its memory back when it ends.

Typst keeps the memory that it takes. Where it gets no more, it ends its process in a way that Python cannot
catch. `multiprocessing` is not used, because it would run the caller's script again.
"""

import pickle
import subprocess
import sys
from collections.abc import Callable
from typing import ParamSpec, TypeVar

from engine.errors import EngineError

P = ParamSpec("P")
T = TypeVar("T")

_SCRIPT = """
import pickle, sys
if sys.platform != "win32":
    import resource
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
sys.path[:] = pickle.load(sys.stdin.buffer)
function, arguments, keywords = pickle.load(sys.stdin.buffer)
answer, sys.stdout = sys.stdout.buffer, sys.stderr
answer.write(b"{mark}")
pickle.dump(function(*arguments, **keywords), answer)
"""
_MARK = "The answer follows."
"""A machine's own start-up scripts may print something before it."""


def in_own_process(function: Callable[P, T], *arguments: P.args, **keywords: P.kwargs) -> T:
    """The function must be at the top level of a module. Any failure of it raises `EngineError`."""
    request = pickle.dumps(sys.path) + pickle.dumps((function, arguments, keywords))
    # -P keeps the files in the user's folder from hiding Python's own modules.
    command = [sys.executable, "-P", "-c", _SCRIPT.format(mark=_MARK)]
    try:
        done = subprocess.run(command, input=request, capture_output=True, check=False)
    except OSError as fault:
        raise _failure(str(fault)) from None
    _, mark, answer = done.stdout.partition(_MARK.encode())
    if done.returncode or not mark:
        raise _failure(_cause(done))
    result: T = pickle.loads(answer)
    return result


def _failure(cause: str) -> EngineError:
    return EngineError(
        f"The typesetter stopped ({cause}), so no file was written. The usual reason is too little memory. "
        "Close other programs and try again, or write the brief report (--brief) or an .html report."
    )


def _cause(done: subprocess.CompletedProcess[bytes]) -> str:
    """Python prints the cause last. Rust prints it first, and the system prints nothing when it kills."""
    lines = done.stderr.decode(errors="replace").strip().splitlines()
    return lines[-1 if done.returncode == 1 else 0][:200] if lines else f"exit status {done.returncode}"
