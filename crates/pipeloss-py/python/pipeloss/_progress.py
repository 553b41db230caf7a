"""Shows how far a long job has come."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

Progress = Callable[[str, int, int], object]

# Work that ends sooner shows nothing, which would only flicker.
_PATIENCE_S = 0.5
_WIDTH = 30


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())


@contextmanager
def shown(progress: Progress | bool | None) -> Iterator[Progress]:
    """The caller's own function, or a bar on stderr: by default only in a terminal or a notebook."""
    if callable(progress):
        yield progress
        return
    is_wanted = _is_watched() if progress is None else progress
    start, longest = time.monotonic(), 0

    def draw(task: str, done: int, total: int) -> None:
        nonlocal longest
        if is_wanted and time.monotonic() - start > _PATIENCE_S:
            bar = "#" * (_WIDTH * done // max(total, 1))
            line = f"[{bar:<{_WIDTH}}] {done}/{total} " + "".join(filter(str.isprintable, task))
            longest = max(longest, len(line))
            print(f"\r{line:<{longest}}", end="", file=sys.stderr, flush=True)

    try:
        yield draw
    finally:
        if longest:
            print(f"\r{'':<{longest}}\r", end="", file=sys.stderr, flush=True)
