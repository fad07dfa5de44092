# What a server assumes of ping's output when it is imported.
adapters:
  ping:
    wait: 1s
    slot: 10s
