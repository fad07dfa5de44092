# yaml-language-server: $schema=../../docs/availkit.schema.json

adapters:
  otel:
    ignore: { url.path: [/healthz] }
    failStatus: [429]

metrics:
  otlp:
    # For gRPC: { url: http://127.0.0.1:9541, protocol: grpc }
    - url: http://127.0.0.1:9542
