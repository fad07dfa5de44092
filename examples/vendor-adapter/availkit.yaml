plugins: [.]
metrics: { interval: 2s }
adapters:
  acme-radio:
    url: http://127.0.0.1:${RADIO_PORT:-8080}/counters
    token: ${RADIO_TOKEN}
    site: hilltop
    interval: 2s
