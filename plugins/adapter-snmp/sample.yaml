# In availkit.yaml, these go under adapters.snmp. Each of the first group can be set again for one target.
interval: 1m
community: public # better "${SNMP_COMMUNITY}", or "${file:community.txt}"
interfaces: { type: [ethernetCsmacd, ieee8023adLag], alias: ['!*unused*'] }

targets:
  - 127.0.0.1:1161
  - name: core
    address: '[::1]:1162'
    user: monitor
    authProtocol: sha256
    authPassword: change this one
    privPassword: and this one too
    labels: { site: north }
  - name: edge
    address: 127.0.0.1:1163
    counterAge: 3s
    speeds: { 'Tu*': 1000 }
  # - file: routers.json

links:
  - a: { device: core, interface: Te0/1 }
    b: { device: edge, interface: Te0/1 }
    labels: { circuit: '7' }

traps: { host: 127.0.0.1, port: 1620 }
