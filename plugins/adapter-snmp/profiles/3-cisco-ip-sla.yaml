# The latest run of each Cisco IP SLA operation.
name: CISCO-RTTMON-MIB
objects:
  1.3.6.1.4.1.9.9.42.1.2.10.1:
    rttMonLatestRttOperCompletionTime: 1
    rttMonLatestRttOperSense: 2
    rttMonLatestRttOperTime: 5
  1.3.6.1.4.1.9.9.42.1.2.1.1:
    rttMonCtrlAdminTag: 3
    rttMonCtrlAdminRttType: 4
    rttMonCtrlAdminFrequency: 6
  1.3.6.1.4.1.9.9.42.1.2.2.1: { rttMonEchoAdminPrecision: 37 }
  1.3.6.1.4.1.9.9.42.1.2.9.1: { rttMonCtrlOperState: 10 }
  1.3.6.1.4.1.9.9.42.1.5.2.1:
    rttMonLatestJitterOperNumOfRTT: 1
    rttMonLatestJitterOperRTTSum: 2
    rttMonLatestJitterOperRTTMin: 4
    rttMonLatestJitterOperRTTMax: 5
    rttMonLatestJitterOperPacketLossSD: 26
    rttMonLatestJitterOperPacketLossDS: 27
    rttMonLatestJitterOperPacketOutOfSequence: 28
    rttMonLatestJitterOperPacketMIA: 29
    rttMonLatestJitterOperPacketLateArrival: 30
  1.3.6.1.4.1.9.9.42.1.5.4.1:
    rttMonLatestIcmpJitterNumRTT: 1
    rttMonLatestIcmpJitterRTTSum: 2
    rttMonLatestIcmpJitterRTTMin: 4
    rttMonLatestIcmpJitterRTTMax: 5
    rttMonLatestIcmpJitterPktLoss: 26
tables:
  - &operation
    rows: rttMonLatestRttOperSense
    index: { operation: number }
    name: "'sla-' + operation"
    labels: { probe: "'sla-' + operation", tag: rttMonCtrlAdminTag }
    run: rttMonLatestRttOperTime
    changedAt: rttMonLatestRttOperTime
    every: rttMonCtrlAdminFrequency
    # 3 is an answer over the threshold. What is neither here nor there is a fault of the router's own.
    state: >-
      (rttMonCtrlOperState ?? 6) != 6 ? 'unknown'
      : rttMonLatestRttOperSense in [1, 3] ? 'up'
      : rttMonLatestRttOperSense in [2, 4, 6, 8, 9, 11, 12, 13, 14, 15] ? 'down'
      : 'unknown'
    cause: >-
      ['', '', 'disconnected', '', 'timeout', '', 'not connected', '', 'sequence error', 'verify error', '',
      'DNS timeout', 'TCP timeout', 'HTTP timeout', 'DNS error', 'HTTP error'][rttMonLatestRttOperSense]

  # Echo, UDP echo: one packet a run. The time of a TCP, HTTP or DNS operation is no packet's delay.
  - <<: *operation
    when: rttMonCtrlAdminRttType in [1, 5]
    roundTrip: true
    transfer:
      sent: '1'
      lost: 'rttMonLatestRttOperSense in [1, 3] ? 0 : 1'
    delay:
      count: 'rttMonLatestRttOperSense in [1, 3] ? 1 : 0'
      sum: rttMonLatestRttOperCompletionTime
      min: rttMonLatestRttOperCompletionTime
      max: rttMonLatestRttOperCompletionTime

  # UDP jitter. A packet that came after the timeout is lost (Y.1540 §5.5.6).
  - <<: *operation
    when: rttMonCtrlAdminRttType == 9
    roundTrip: true
    transfer:
      sent: >-
        rttMonLatestJitterOperNumOfRTT + rttMonLatestJitterOperPacketOutOfSequence
        + rttMonLatestJitterOperPacketLossSD + rttMonLatestJitterOperPacketLossDS
        + rttMonLatestJitterOperPacketMIA + rttMonLatestJitterOperPacketLateArrival
      lost: >-
        rttMonLatestJitterOperPacketLossSD + rttMonLatestJitterOperPacketLossDS
        + rttMonLatestJitterOperPacketMIA + rttMonLatestJitterOperPacketLateArrival
      reordered: rttMonLatestJitterOperPacketOutOfSequence
    delay:
      count: rttMonLatestJitterOperNumOfRTT
      sum: rttMonLatestJitterOperRTTSum
      min: rttMonLatestJitterOperRTTMin
      max: rttMonLatestJitterOperRTTMax
      perMillisecond: '(rttMonEchoAdminPrecision ?? 1) == 2 ? 1000 : 1'

  # ICMP jitter.
  - <<: *operation
    when: rttMonCtrlAdminRttType == 16
    roundTrip: true
    transfer:
      sent: rttMonLatestIcmpJitterNumRTT + rttMonLatestIcmpJitterPktLoss
      lost: rttMonLatestIcmpJitterPktLoss
    delay:
      count: rttMonLatestIcmpJitterNumRTT
      sum: rttMonLatestIcmpJitterRTTSum
      min: rttMonLatestIcmpJitterRTTMin
      max: rttMonLatestIcmpJitterRTTMax
