# Interfaces (RFC 2863), counted as ITU-T M.2301 §8.1 counts them.
name: IF-MIB
objects:
  1.3.6.1.2.1.2: { ifNumber: 1 }
  1.3.6.1.2.1.2.2.1:
    ifAdminStatus: 7
    ifOperStatus: 8
    ifLastChange: 9
    ifDescr: 2
    ifType: 3
    ifSpeed: 5
    ifInOctets: 10
    ifInUcastPkts: 11
    ifInNUcastPkts: 12
    ifInDiscards: 13
    ifInErrors: 14
    ifInUnknownProtos: 15
    ifOutOctets: 16
    ifOutUcastPkts: 17
    ifOutNUcastPkts: 18
    ifOutDiscards: 19
    ifOutErrors: 20
  1.3.6.1.2.1.31.1.1.1:
    ifName: 1
    ifInMulticastPkts: 2
    ifInBroadcastPkts: 3
    ifOutMulticastPkts: 4
    ifOutBroadcastPkts: 5
    ifHCInOctets: 6
    ifHCInUcastPkts: 7
    ifHCInMulticastPkts: 8
    ifHCInBroadcastPkts: 9
    ifHCOutOctets: 10
    ifHCOutUcastPkts: 11
    ifHCOutMulticastPkts: 12
    ifHCOutBroadcastPkts: 13
    ifHighSpeed: 15
    ifAlias: 18
    ifCounterDiscontinuityTime: 19
tables:
  - rows: ifOperStatus
    count: ifNumber
    index: { ifIndex: number }
    name: ifName ?? ifDescr ?? ifIndex
    labels:
      ifName: ifName ?? ifDescr ?? ifIndex
      ifIndex: ifIndex
      ifAlias: ifAlias
      ifType: ifType
    state: >-
      (ifAdminStatus ?? 1) != 1 ? 'excluded'
      : ['up', 'down', 'down', 'unknown', 'down', 'down', 'down'][ifOperStatus - 1]
    cause: >-
      (ifAdminStatus ?? 1) != 1 ? 'administratively down'
      : ['', 'link down', 'testing', '', 'dormant', 'not present', 'lower layer down'][ifOperStatus - 1]
    changedAt: ifLastChange
    discontinuity: ifCounterDiscontinuityTime
    # The speed of a loopback, tunnel or VLAN is only nominal. Some agents give ifHighSpeed in bit/s.
    speed: >-
      ifType in [1, 24, 53, 131, 135, 136, 150] ? 0
      : (ifHighSpeed >= 10000000 ? ifHighSpeed : ifHighSpeed > 0 ? ifHighSpeed * 1000000 : null)
      ?? (ifSpeed < 4294967295 ? ifSpeed : 0)
    packets:
      inUnicast: [ifHCInUcastPkts, ifInUcastPkts]
      inMulticast: [ifHCInMulticastPkts, ifInMulticastPkts]
      inBroadcast: [ifHCInBroadcastPkts, ifInBroadcastPkts]
      inOther: [ifInNUcastPkts]
      outUnicast: [ifHCOutUcastPkts, ifOutUcastPkts]
      outMulticast: [ifHCOutMulticastPkts, ifOutMulticastPkts]
      outBroadcast: [ifHCOutBroadcastPkts, ifOutBroadcastPkts]
      outOther: [ifOutNUcastPkts]
    octets:
      inOctets: [ifHCInOctets, ifInOctets]
      outOctets: [ifHCOutOctets, ifOutOctets]
    faults:
      inDiscards: [ifInDiscards]
      inErrors: [ifInErrors]
      inUnknown: [ifInUnknownProtos]
      outDiscards: [ifOutDiscards]
      outErrors: [ifOutErrors]
    complete: ((inMulticast + inBroadcast) ?? inOther) + ((outMulticast + outBroadcast) ?? outOther) >= 0
    transfer:
      sent: outUnicast + ((outMulticast + outBroadcast) ?? outOther ?? 0)
      received: >-
        inUnicast + ((inMulticast + inBroadcast) ?? inOther ?? 0)
        + (inDiscards ?? 0) + (inErrors ?? 0) + (inUnknown ?? 0)
      errored: inErrors
      discarded: inDiscards
      unrecognised: inUnknown
      sendErrored: outErrors
      sendDiscarded: outDiscards
      octets: outOctets
      receivedOctets: inOctets
