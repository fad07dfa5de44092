# A profile for a service activation test. With the same AVAILKIT_TEST_KEY for both:
#   availkit reflect --listen 127.0.0.1:8620
#   availkit test activation examples/circuit.yaml --duration 10s --html certificate.html
# Loopback has no policer, so it fails the policing test. --tests cir,eir,cbs,ebs,performance leaves that out.
circuit: ACME-0042
details: { customer: Acme Ltd, order: 88123 }
target: 127.0.0.1:8620
port: 1Gbit/s
step: 3s
services:
  - name: data
    cir: 15Mbit/s
    cbs: 30kB
    eir: 25Mbit/s
    ebs: 10kB
    emix: true
    accept: { loss: 0.3%, roundTrip: 44ms, variation: 11ms, availability: 99.9% }
  - name: voice
    cir: 2Mbit/s
    cbs: 8kB
    frameSize: 128
    green: { dscp: 46 }
    accept: { loss: 0.01%, roundTrip: 20ms, variation: 5ms, availability: 99.9% }
