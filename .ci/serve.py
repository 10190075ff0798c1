"""Serves a folder on a free port of the loopback address, and prints the port.

Under /cut-off/ it announces a file's whole length, sends half, and hangs up.
"""

import os
import sys
from http.server import HTTPServer, SimpleHTTPRequestHandler


class Handler(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        return super().translate_path(path.removeprefix("/cut-off"))

    def copyfile(self, source, client):
        content = source.read()
        client.write(content[: len(content) // 2] if self.path.startswith("/cut-off/") else content)


os.chdir(sys.argv[1])
server = HTTPServer(("127.0.0.1", 0), Handler)
print(server.server_port, flush=True)
server.serve_forever()
