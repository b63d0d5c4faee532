"""A real FTP server on loopback. It logs each command, and obeys faults left as files in CONTROL.

usage: ftp_server.py ROOT CONTROL [CERTIFICATE]
"""
import logging
import os
import sys

from pyftpdlib import handlers
from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.servers import FTPServer

root, control, *certificate = sys.argv[1:]


def fault(name):
    """Whether the fault is asked for. It happens once."""
    try:
        os.unlink(os.path.join(control, name))
        return True
    except FileNotFoundError:
        return False


class Handler(handlers.TLS_FTPHandler if certificate else handlers.FTPHandler):
    auth_failed_timeout = 0
    command = None

    def on_disconnect(self):
        print("disconnected", flush=True)

    def pre_process_command(self, line, cmd, arg):
        self.command = cmd
        print("PASS" if cmd == "PASS" else line, flush=True)
        if fault(f"drop-before-{cmd}"):
            self.close()
        elif not fault(f"ignore-{cmd}"):
            super().pre_process_command(line, cmd, arg)

    def respond(self, reply, *args, **options):
        if fault(f"drop-after-{self.command}"):
            self.close()
        elif reply.startswith("550") and os.path.exists(os.path.join(control, "terse")):
            super().respond("550 Failed.")
        else:
            super().respond(reply, *args, **options)


Handler.authorizer = DummyAuthorizer()
Handler.authorizer.add_user("ann", "s3cr:t/@x", root, perm="elmd")
Handler.authorizer.add_user("reader", "s3cr:t/@x", root, perm="el")
Handler.authorizer.add_user("blind", "s3cr:t/@x", root, perm="md")
if certificate:
    Handler.certfile = certificate[0]
    Handler.tls_control_required = True
logging.basicConfig(level=logging.ERROR)
server = FTPServer(("127.0.0.1", 0), Handler)
print("port", server.address[1], flush=True)
server.serve_forever()
