# A device's IP layer (RFC 4293). It is up while it answers.
name: IP-MIB
objects:
  1.3.6.1.2.1.4:
    ipInReceives: 3
    ipInHdrErrors: 4
    ipForwDatagrams: 6
    ipInUnknownProtos: 7
    ipInDiscards: 8
    ipOutRequests: 10
    ipOutDiscards: 11
  1.3.6.1.2.1.4.31.1.1:
    ipSystemStatsInReceives: 3
    ipSystemStatsHCInReceives: 4
    ipSystemStatsInHdrErrors: 7
    ipSystemStatsInUnknownProtos: 10
    ipSystemStatsInTruncatedPkts: 11
    ipSystemStatsInDiscards: 17
    ipSystemStatsOutRequests: 20
    ipSystemStatsHCOutRequests: 21
    ipSystemStatsOutForwDatagrams: 23
    ipSystemStatsHCOutForwDatagrams: 24
    ipSystemStatsOutDiscards: 25
    ipSystemStatsDiscontinuityTime: 46
tables:
  # The deprecated scalars, for a device that lacks the table below.
  - rows: ipInReceives
    index: { instance: number }
    name: "'IPv4'"
    labels: { layer: "'IPv4'" }
    state: "'up'"
    packets: { arrived: [ipInReceives], own: [ipOutRequests], forwarded: [ipForwDatagrams] }
    faults:
      badHeaders: [ipInHdrErrors]
      unknown: [ipInUnknownProtos]
      inDiscards: [ipInDiscards]
      outDiscards: [ipOutDiscards]
    transfer:
      sent: own + forwarded
      received: arrived
      errored: badHeaders
      unrecognised: unknown
      discarded: inDiscards
      sendDiscarded: outDiscards

  - rows: ipSystemStatsInReceives
    index: { version: number }
    when: version in [1, 2]
    name: "['IPv4', 'IPv6'][version - 1]"
    labels: { layer: "['IPv4', 'IPv6'][version - 1]" }
    state: "'up'"
    discontinuity: ipSystemStatsDiscontinuityTime
    packets:
      arrived: [ipSystemStatsHCInReceives, ipSystemStatsInReceives]
      own: [ipSystemStatsHCOutRequests, ipSystemStatsOutRequests]
      forwarded: [ipSystemStatsHCOutForwDatagrams, ipSystemStatsOutForwDatagrams]
    faults:
      badHeaders: [ipSystemStatsInHdrErrors]
      truncated: [ipSystemStatsInTruncatedPkts]
      unknown: [ipSystemStatsInUnknownProtos]
      inDiscards: [ipSystemStatsInDiscards]
      outDiscards: [ipSystemStatsOutDiscards]
    transfer:
      sent: own + forwarded
      received: arrived
      errored: badHeaders + (truncated ?? 0)
      unrecognised: unknown
      discarded: inDiscards
      sendDiscarded: outDiscards
