"""A STAMP reflector or sender made of scapy's layers: `reflect ADDRESS PORT [stateless]` or `send ADDRESS PORT`."""
import json
import socket
import sys
import time

from scapy.contrib.stamp import (
    STAMPSessionReflectorTestUnauthenticated as Reflection,
    STAMPSessionSenderTestUnauthenticated as Request,
    STAMPTestTLV,
)

NTP_TO_UNIX = 2208988800
role, address, port = sys.argv[1], sys.argv[2], int(sys.argv[3])
peer = socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET, socket.SOCK_DGRAM)


def now():
    return time.time() + NTP_TO_UNIX


def seconds(packet, field):
    return packet.getfieldval(field) / 2**32 - NTP_TO_UNIX


if role == "reflect":
    peer.bind((address, port))
    print("ready", flush=True)
    count = 0
    while True:
        data, sender = peer.recvfrom(9000)
        received = now()
        asked = Request(data)
        if asked.mbz != 0 or abs(seconds(asked, "ts") - time.time()) > 5 or asked.err_estimate.multiplier == 0:
            sys.exit(f"not a sound request: {asked!r}")
        # One in ten is taken to be lost on the way here.
        if asked.seq % 10 == 5:
            continue
        reply = Reflection(
            seq=asked.seq if "stateless" in sys.argv else count,
            ts=now(),
            ssid=asked.ssid,
            ts_rx=received,
            seq_sender=asked.seq,
            err_estimate_sender=asked.err_estimate,
            tlv_objects=asked.tlv_objects,
        )
        # scapy would round the sender's time stamp, which must come back bit for bit.
        reply.fields["ts_sender"] = asked.getfieldval("ts")
        peer.sendto(bytes(reply), sender)
        count += 1

peer.settimeout(10)
found = []
for sequence, padding in [(7, 0), (8, 0), (20, 100)]:
    tlvs = [STAMPTestTLV(type=1, len=padding, value=b"x" * padding)] if padding else []
    data = bytes(Request(seq=sequence, ts=now(), ssid=77, tlv_objects=tlvs))
    peer.sendto(data, (address, port))
    answer = peer.recv(9000)
    asked, reply = Request(data), Reflection(answer)
    times = [seconds(asked, "ts"), seconds(reply, "ts_rx"), seconds(reply, "ts"), time.time()]
    found.append(
        {
            "numbers": [reply.seq, reply.seq_sender, reply.ssid, reply.ttl_sender, reply.mbz1, reply.mbz2],
            "growth": len(answer) - len(data),
            "echoed": reply.getfieldval("ts_sender") == asked.getfieldval("ts") and bytes(reply.err_estimate_sender) == bytes(asked.err_estimate),
            "inOrder": all(earlier < later + 1e-5 for earlier, later in zip(times, times[1:])),
            "tlvs": [tlv.len for tlv in reply.tlv_objects],
        }
    )
print(json.dumps(found))
