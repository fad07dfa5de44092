# Every setting is optional. In availkit.yaml, these go under adapters.otel.
userAttributes: [user.id, session.id]
spans: [root, server, consumer]
ignore:
  url.path: [/healthz, /readyz]
failStatus: [429]
failRpcStatus: [RESOURCE_EXHAUSTED]
slowerThan: 2s
by: [http.route]
maxSlices: 50
