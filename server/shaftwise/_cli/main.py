"""The entry point: picks the command, and turns every error into a message and an exit status."""

import argparse
import atexit
import errno
import gc
import io
import logging
import os
import sys
from importlib import import_module

from shaftwise._cli.console import BAD_INPUT, FAILED, complain
from shaftwise._errors import InvalidRequestError, RuleError, ShaftwiseError, UnavailableError, did_you_mean
from shaftwise._files import OutputError
from shaftwise._models.quantities import capitalised

_COMMANDS = {
    "select": "recommend parts for a duty",
    "verify": "hold one part against a duty",
    "batch": "answer an enquiry list (a spreadsheet or JSON Lines)",
    "parts": "list, show and check the catalogs",
    "rules": "list, show, check and test the rules",
    "trace": "find, explain and replay logged decisions",
    "web": "open the web page on this machine",
    "serve": "run the service, over gRPC and HTTP",
}
_EPILOG = "Exit status: 0 a part passes, 1 none does, 2 bad input, 3 no answer (a rule failed, or the server did)."


def main(argv: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would give a pipe or a file its local code page, which has no ≤ and which no reader expects.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    logging.basicConfig(format="shaftwise: %(message)s")
    try:
        status = _dispatch(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
        return status
    except InvalidRequestError as error:
        complain("the request is refused:\n" + "\n".join(f"  {violation}" for violation in error.violations))
    except (RuleError, UnavailableError) as error:
        complain(f"{error}" + (f" (trace id {error.trace_id})" if error.trace_id not in str(error) else ""))
        return FAILED
    except OutputError as error:
        sys.unraisablehook = lambda _: None  # a half-written workbook fails again, with a traceback, as it is collected
        complain(str(error))
    except ShaftwiseError as error:
        complain(str(error))
    except OSError as error:
        if _is_closed_pipe(error):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
            return 141
        complain(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if os.environ.get("SHAFTWISE_DEBUG"):
            raise
        complain(f"unexpected error: {type(error).__name__}: {error} (SHAFTWISE_DEBUG=1 shows where)")
        return FAILED
    return BAD_INPUT


def _is_closed_pipe(error: OSError) -> bool:
    as_on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return as_on_windows or isinstance(error, BrokenPipeError)


def _dispatch(argv: list[str]) -> int:
    if argv and argv[0] in _COMMANDS:
        name, words = argv[0], argv[1:]
        about = _COMMANDS[name]
        parser = argparse.ArgumentParser(f"shaftwise {name}", description=f"{capitalised(about)}.", allow_abbrev=False)
        if name in ("select", "verify"):
            parser.epilog = _EPILOG
            gc.disable()  # one answer and the process ends, so collecting would only cost time
            atexit.register(gc.freeze)
            return import_module("shaftwise._cli.select").run(parser, words, verifying=name == "verify")  # type: ignore[no-any-return]
        return import_module(f"shaftwise._cli.{name}").run(parser, words)  # type: ignore[no-any-return]
    if argv == ["--version"]:
        from importlib.metadata import version

        print(f"shaftwise {version('shaftwise')}")
        return 0
    if argv and not argv[0].startswith("-"):
        raise ShaftwiseError(f"{argv[0]} is not a command{did_you_mean(argv[0], _COMMANDS) or '; see --help'}")
    print("usage: shaftwise COMMAND [--help]\n\nExplained selection of couplings, cardan shafts and shrink discs.\n")
    print(*(f"  {name:8}{about}" for name, about in _COMMANDS.items()), f"\n{_EPILOG}", sep="\n")
    return 0 if argv[:1] in (["-h"], ["--help"]) else BAD_INPUT
