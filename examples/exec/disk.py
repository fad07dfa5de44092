"""Says how much of a disk is free, and whether that is enough."""
import json, shutil, sys, time

disk = shutil.disk_usage(sys.argv[1])
about = {"subject": f"disk {sys.argv[1]}", "time": time.time() * 1000, "trustMs": 90_000}
if disk.free > 2**20:
    print(json.dumps({"kind": "state", "state": "up", **about}))
else:
    print(json.dumps({"kind": "state", "state": "down", "cause": "full", **about}))
