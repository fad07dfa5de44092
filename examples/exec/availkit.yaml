adapters:
  exec:
    programs:
      - { name: disk, command: [python3, disk.py, .], every: 1m }
