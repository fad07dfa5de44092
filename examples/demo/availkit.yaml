# yaml-language-server: $schema=../../docs/availkit.schema.json
log: warn
metrics: { interval: 3s }
