# A stock OpenTelemetry Collector that sends its spans to availkit and gets availability back as metrics.
# The two components named .../availkit are all that you add to your own configuration.

receivers:
  otlp:
    protocols:
      grpc: { endpoint: 127.0.0.1:4317 }
      http: { endpoint: 127.0.0.1:4318 }

  otlp/availkit:
    protocols:
      grpc: { endpoint: 127.0.0.1:9541 }
      http: { endpoint: 127.0.0.1:9542 }

processors:
  batch:

exporters:
  # For gRPC, use otlp_grpc/availkit with the same port: { endpoint: 127.0.0.1:9540, tls: { insecure: true } }
  otlp_http/availkit:
    endpoint: http://127.0.0.1:9540
    # Ride out a long stop of the server. A batch that is sent twice counts once.
    retry_on_failure: { max_elapsed_time: 0 }

  # Stands for wherever your metrics go.
  debug:

service:
  pipelines:
    # Put no sampler in this pipeline: user-uptime needs every request of a user.
    traces/availkit:
      receivers: [otlp]
      processors: [batch]
      exporters: [otlp_http/availkit]
    metrics/availkit:
      receivers: [otlp/availkit]
      exporters: [debug]
