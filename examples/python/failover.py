#!/usr/bin/env python3
"""Loses an expander, fails a drive over and reads its data back, with Python's standard library alone.

It makes a fabric of its own on the server at SASIM_URL, and removes it at the end.
"""

import json
import os
import sys
import urllib.error
import urllib.request

FABRICS = os.environ.get("SASIM_URL", "http://127.0.0.1:8080").rstrip("/") + "/api/v1/fabrics"


def call(method, path, body=None):
    """Sends bytes as they are and anything else as JSON. The reply comes back in the same way."""
    request = urllib.request.Request(FABRICS + path, method=method)
    if isinstance(body, bytes):
        request.data = body
        request.add_header("Content-Type", "application/octet-stream")
    elif body is not None:
        request.data = json.dumps(body).encode()
        request.add_header("Content-Type", "application/json")
    if os.environ.get("SASIM_TOKEN"):
        request.add_header("Authorization", "Bearer " + os.environ["SASIM_TOKEN"])
    with urllib.request.urlopen(request, timeout=60) as reply:
        return json.load(reply) if reply.headers.get_content_type() == "application/json" else reply.read()


def main():
    fabric = "/" + call("POST", "?preset=dual-path")["name"]
    try:
        payroll = b"payroll!" * 64
        call("PUT", fabric + "/drives/disk-x/blocks/0", payroll)
        call("POST", fabric + "/faults", {"type": "power-off", "at": "exp-j"})

        moved = call("POST", fabric + "/drives/disk-x/failover", {"to": "exp-i"})
        print(f"disk-x is up on {moved['to']} after {moved['tookNs'] / 1e6:.0f} ms")

        if call("GET", fabric + "/drives/disk-x/blocks/0") != payroll:
            sys.exit("its data has changed")
        print("its data is intact")
    finally:
        call("DELETE", fabric)


if __name__ == "__main__":
    try:
        main()
    except urllib.error.HTTPError as problem:
        sys.exit(json.load(problem)["detail"])
    except urllib.error.URLError as problem:
        sys.exit(f"no answer from {FABRICS}: {problem.reason}")
