# Follows Asterisk's records as they are written. The other settings also hold for files that are imported.
adapters:
  calls:
    follow:
      - { file: Master.csv, subject: pbx }
    timeZone: Europe/Berlin
    destinations: ['0044', '0049', '00', '0']
    trunkGroups:
      north: [PJSIP/north*]
      south: [PJSIP/south, DAHDI/i1]
    lineGroups:
      sales: [1XX]
      support: [2XX, '0305550']
    causes: { BLIND_TRANSFER: noAnswer }
