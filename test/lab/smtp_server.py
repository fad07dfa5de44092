"""aiosmtpd with STARTTLS and one user: `smtp_server.py CERTIFICATE KEY`."""
import ssl
import sys
import threading

from aiosmtpd.controller import Controller
from aiosmtpd.handlers import Sink
from aiosmtpd.smtp import AuthResult

context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
context.load_cert_chain(*sys.argv[1:3])


def authenticate(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"monitor", b"lab-password"), handled=False)


Controller(Sink(), hostname="127.0.0.1", port=25, server_hostname="lab", tls_context=context, require_starttls=True, authenticator=authenticate).start()
print("ready", flush=True)
threading.Event().wait()
