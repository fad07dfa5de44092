# The packet layer of an X.25 interface (RFC 1382). Its counts are proxies for the parameters of ITU-T X.137.
name: RFC1382-MIB
objects:
  1.3.6.1.2.1.10.5.2.1: { x25OperNumberPVCs: 21 }
  1.3.6.1.2.1.10.5.3.1:
    x25StatOutCallAttempts: 11
    x25StatOutCallFailures: 12
    x25StatInProviderInitiatedClears: 4
    x25StatInProviderInitiatedResets: 6
    x25StatInDataPackets: 8
    x25StatOutDataPackets: 14
    x25StatOutgoingCircuits: 15
    x25StatIncomingCircuits: 16
    x25StatTwowayCircuits: 17
  1.3.6.1.2.1.2.2.1: { ifAdminStatus: 7, ifOperStatus: 8, ifLastChange: 9, ifDescr: 2, ifType: 3 }
  1.3.6.1.2.1.31.1.1.1: { ifName: 1, ifAlias: 18 }
define:
  port: ifName ?? ifDescr ?? ifIndex
  isShutDown: (ifAdminStatus ?? 1) != 1
  # These gauges leave out PVCs.
  switched: x25StatOutgoingCircuits + x25StatIncomingCircuits + x25StatTwowayCircuits
tables:
  - rows: x25StatOutDataPackets
    index: { ifIndex: number }
    name: port + ':x25'
    labels: { ifName: port, ifAlias: ifAlias, ifType: ifType }
    suggests: x137
    state: "isShutDown ? 'excluded' : ifOperStatus == 1 ? 'up' : ifOperStatus in [2, 6, 7] ? 'down' : 'unknown'"
    cause: "isShutDown ? 'administratively down' : 'link down'"
    changedAt: ifLastChange
    packets: { outPackets: [x25StatOutDataPackets], inPackets: [x25StatInDataPackets] }
    faults:
      attempts: [x25StatOutCallAttempts]
      failures: [x25StatOutCallFailures]
      clears: [x25StatInProviderInitiatedClears]
      providerResets: [x25StatInProviderInitiatedResets]
    transfer: { sent: outPackets, received: inPackets }
    circuit:
      calls: attempts
      # A call may fail in the interval after the one that it was made in.
      callsFailed: 'failures < attempts ? failures : attempts'
      resets: providerResets
      disconnects: clears
      circuitTime: (switched + (x25OperNumberPVCs ?? 0)) * elapsed
      switchedTime: switched * elapsed
