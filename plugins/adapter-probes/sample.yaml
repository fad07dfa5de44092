adapters:
  probes:
    paths:
      # The far end runs: availkit reflect --listen 127.0.0.1:8620
      - name: to-branch
        target: 127.0.0.1:8620
        dscp: 46
        size: 160
        reflector: stateful
        labels: { customer: acme }
    services:
      - { name: shop, target: 'http://127.0.0.1:8080/health', expect: ok, interval: 10s }
      - { name: names, target: 'dns://127.0.0.1/shop.example?type=A' }
      - name: checkout
        target: http://127.0.0.1:8080
        steps:
          - {
              url: /login,
              method: POST,
              body: 'user=monitor',
              login: true,
              keep: { token: { json: session.token } },
            }
          - { url: /basket, headers: { authorization: 'Bearer {{token}}' }, expect: Total }
rules:
  - { subjects: { path: to-branch }, definition: { name: y1540, class: 1 } }
  - { subjects: { subject: checkout }, definition: { name: y1562, delayBelow: 2s } }
tests:
  allow: [127.0.0.1]
  onOutage: [{ test: { category: isolate } }]
