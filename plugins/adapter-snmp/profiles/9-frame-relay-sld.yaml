# Frame Relay service levels (RFC 3202): what was offered at one point and delivered at another (ITU-T X.147 Annex D).
name: FRSLD-MIB
objects:
  1.3.6.1.2.1.95.1.1.1: { frsldPvcCtrlStatus: 4, frsldPvcCtrlLastPurgeTime: 11 }
  1.3.6.1.2.1.95.1.3.1:
    frsldPvcDataFrDeliveredC: 2
    frsldPvcDataFrOfferedC: 4
    frsldPvcDataFrDeliveredE: 3
    frsldPvcDataFrOfferedE: 5
    frsldPvcDataHCFrDeliveredC: 10
    frsldPvcDataHCFrOfferedC: 12
    frsldPvcDataHCFrDeliveredE: 11
    frsldPvcDataHCFrOfferedE: 13
    frsldPvcDataDataDeliveredC: 6
    frsldPvcDataDataOfferedC: 8
    frsldPvcDataDataDeliveredE: 7
    frsldPvcDataDataOfferedE: 9
    frsldPvcDataHCDataDeliveredC: 14
    frsldPvcDataHCDataOfferedC: 16
    frsldPvcDataHCDataDeliveredE: 15
    frsldPvcDataHCDataOfferedE: 17
    frsldPvcDataUnavailableTime: 18
  1.3.6.1.2.1.2.2.1: { ifDescr: 2, ifType: 3 }
  1.3.6.1.2.1.31.1.1.1: { ifName: 1, ifAlias: 18 }
define:
  port: ifName ?? ifDescr ?? ifIndex
  offered: offeredC + (offeredE ?? 0)
  delivered: deliveredC + (deliveredE ?? 0)
  unavailable: '10 * unavailableTicks < elapsed ? 10 * unavailableTicks : elapsed'
tables:
  - rows: frsldPvcCtrlStatus
    # Reference points 1 to 6 are local, and 7 to 12 remote.
    index: { ifIndex: number, dlci: number, transmitPoint: number, receivePoint: number }
    when: frsldPvcCtrlStatus == 1
    name: "port + ':dlci-' + dlci + ':' + transmitPoint + '->' + receivePoint"
    labels: { ifName: port, ifAlias: ifAlias, ifType: ifType, dlci: dlci }
    suggests: x147
    discontinuity: frsldPvcCtrlLastPurgeTime
    packets:
      offeredC: [frsldPvcDataHCFrOfferedC, frsldPvcDataFrOfferedC]
      offeredE: [frsldPvcDataHCFrOfferedE, frsldPvcDataFrOfferedE]
      deliveredC: [frsldPvcDataHCFrDeliveredC, frsldPvcDataFrDeliveredC]
      deliveredE: [frsldPvcDataHCFrDeliveredE, frsldPvcDataFrDeliveredE]
    octets:
      dataOfferedC: [frsldPvcDataHCDataOfferedC, frsldPvcDataDataOfferedC]
      dataOfferedE: [frsldPvcDataHCDataOfferedE, frsldPvcDataDataOfferedE]
      dataDeliveredC: [frsldPvcDataHCDataDeliveredC, frsldPvcDataDataDeliveredC]
      dataDeliveredE: [frsldPvcDataHCDataDeliveredE, frsldPvcDataDataDeliveredE]
    faults: { unavailableTicks: [frsldPvcDataUnavailableTime] }
    transfer:
      sent: offered
      received: delivered
      lost: offered - delivered
      octets: dataOfferedC + (dataOfferedE ?? 0)
      receivedOctets: dataDeliveredC + (dataDeliveredE ?? 0)
      availableTime: elapsed - unavailable
      unavailableTime: unavailable
    circuit:
      excessSent: offeredE
      excessLost: offeredE - deliveredE
