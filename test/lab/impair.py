"""Joins two interfaces as a wire with known faults would, since this kernel has no netem.

UDP to port 9100 takes 40 ms, and its replies 10 ms. Of those going there, each 10th is duplicated; of those coming back,
each 20th is held for 100 ms more. All else passes at once.
"""
import heapq
import select
import socket
import sys
import time

PORT = (9100).to_bytes(2, "big")
ends = [socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(3)) for _ in range(2)]
for end, name in zip(ends, sys.argv[1:]):
    end.bind((name, 0))
print("ready", flush=True)

waiting, counts = [], [0, 0]
while True:
    for end in select.select(ends, [], [], max(0, waiting[0][0] - time.monotonic()) if waiting else None)[0]:
        frame, (_, _, kind, *_) = end.recvfrom(65536)
        if kind == socket.PACKET_OUTGOING:
            continue
        side, delays = ends.index(end), [0]
        if frame[12:14] == b"\x08\x00" and frame[23] == 17:
            # A veth leaves the checksum unfinished.
            frame = frame[:40] + b"\0\0" + frame[42:]
            if PORT in (frame[34:36], frame[36:38]):
                counts[side] += 1
                if side == 0:
                    delays = [0.04] * (2 if counts[0] % 10 == 0 else 1)
                else:
                    delays = [0.11 if int.from_bytes(frame[66:70], "big") % 20 == 4 else 0.01]
        for delay in delays:
            heapq.heappush(waiting, (time.monotonic() + delay, 1 - side, frame))
    while waiting and waiting[0][0] <= time.monotonic():
        _, side, frame = heapq.heappop(waiting)
        ends[side].send(frame)
