"""Serve a preview to this computer alone."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

from mechunits.errors import MechunitsError
from mechunits.workflows.preview import Preview

_LOOPBACK = "127.0.0.1"
_LONGEST_WAIT = 25  # seconds before a waiting browser is answered anyway, and asks again


@contextmanager
def serving(preview: Preview, port: int) -> Iterator[str]:
    """Serve in the background and give the address. Port 0 takes any that is free."""
    try:
        server = ThreadingHTTPServer((_LOOPBACK, port), _handler(preview))
    except (OSError, OverflowError) as error:
        fix = "Choose another with --port, or leave it out."
        raise MechunitsError(f"cannot use port {port}: {error}", fix) from None
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        yield f"http://{_LOOPBACK}:{server.server_port}/"
    finally:
        server.shutdown()
        server.server_close()


def _handler(preview: Preview) -> type[BaseHTTPRequestHandler]:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            path, _, after = self.path.partition("?after=")
            # A web page whose name is pointed at this computer must not be able to read the sheet.
            if self.headers.get("Host", "").rsplit(":", 1)[0] not in (_LOOPBACK, "localhost"):
                self.send_error(403)
            elif path not in ("/", "/next"):
                self.send_error(404)
            else:
                with suppress(ConnectionError):
                    self._send(
                        *preview.page_after(int(after) if after.isdecimal() else 0, _LONGEST_WAIT)
                    )

        def _send(self, version: int, page: str) -> None:
            content = page.encode()
            self.send_response(200)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(content)))
            self.send_header("Cache-Control", "no-store")
            self.send_header("X-Version", str(version))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, format: str, *args: Any) -> None:
            """Requests are not news."""

    return Handler
