# In availkit.yaml, these go under adapters.exec.
programs:
  - name: disk
    command: [python3, disk.py, /] # from the folder of availkit.yaml
    every: 1m

  - name: modem
    command: [./follow-modem]
    timeout: 10m
    env: { MODEM_PORT: /dev/ttyUSB0 } # a secret is better as "${NAME}" or "${file:PATH}"
    labels: { site: hilltop }
