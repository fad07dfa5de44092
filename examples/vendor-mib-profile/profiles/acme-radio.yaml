# A made-up radio, under the enterprise number that RFC 5612 sets aside for documentation.
name: ACME-RADIO-MIB
objects:
  1.3.6.1.4.1.32473.1.1: { acmeRadioName: 2, acmeRadioLocked: 3, acmeRadioFrames: 4, acmeRadioBadFrames: 5 }
tables:
  - rows: acmeRadioLocked
    index: { radio: number }
    name: "'radio-' + acmeRadioName"
    state: "acmeRadioLocked == 1 ? 'up' : 'down'"
    cause: "'no lock'"
    packets: { frames: [acmeRadioFrames] }
    faults: { bad: [acmeRadioBadFrames] }
    transfer: { received: frames, errored: bad }
