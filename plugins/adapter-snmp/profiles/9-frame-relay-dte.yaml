# The circuits of a Frame Relay DTE (RFC 2115), as its link management reports them (ITU-T X.147 Annex B).
name: FRAME-RELAY-DTE-MIB
objects:
  1.3.6.1.2.1.10.32.1.1: { frDlcmiStatus: 11 }
  1.3.6.1.2.1.10.32.2.1:
    frCircuitState: 3
    frCircuitLastTimeChange: 11
    frCircuitCreationTime: 10
    frCircuitSentFrames: 6
    frCircuitSentOctets: 7
    frCircuitReceivedFrames: 8
    frCircuitReceivedOctets: 9
    frCircuitThroughput: 14
  1.3.6.1.2.1.2.2.1: { ifAdminStatus: 7, ifOperStatus: 8, ifDescr: 2, ifType: 3 }
  1.3.6.1.2.1.31.1.1.1: { ifName: 1, ifAlias: 18 }
define:
  port: ifName ?? ifDescr ?? ifIndex
  isShutDown: (ifAdminStatus ?? 1) != 1
  isLinkDown: (ifOperStatus ?? 1) in [2, 6, 7]
  management: frDlcmiStatus ?? 1
tables:
  - rows: frCircuitState
    index: { ifIndex: number, dlci: number }
    # Link management runs on these two.
    when: dlci != 0 && dlci != 1023
    name: port + ':dlci-' + dlci
    labels: { ifName: port, ifAlias: ifAlias, ifType: ifType, dlci: dlci, cir: frCircuitThroughput }
    suggests: x147
    # While link management has failed or is starting, a circuit's own state is stale. 1 is a row that was deleted.
    state: >-
      isShutDown ? 'excluded'
      : frCircuitState == 1 ? 'unknown'
      : isLinkDown || management == 2 || frCircuitState == 3 ? 'down'
      : management == 1 && frCircuitState == 2 ? 'up'
      : 'unknown'
    cause: >-
      isShutDown ? 'administratively down'
      : management == 2 ? 'link integrity failure'
      : isLinkDown ? 'link down'
      : 'PVC inactive'
    changedAt: frCircuitLastTimeChange
    discontinuity: frCircuitCreationTime
    packets: { outFrames: [frCircuitSentFrames], inFrames: [frCircuitReceivedFrames] }
    octets: { outOctets: [frCircuitSentOctets], inOctets: [frCircuitReceivedOctets] }
    # These are two flows, so they give no loss.
    transfer: { sent: outFrames, received: inFrames, octets: outOctets, receivedOctets: inOctets }
