# The last completed run of each Juniper RPM test: collection 2, and of its delays set 1, the round trip.
name: JUNIPER-RPM-MIB
objects:
  1.3.6.1.4.1.2636.3.50.1.2.1: { jnxRpmResSumSent: 2, jnxRpmResSumReceived: 3, jnxRpmResSumDate: 5 }
  1.3.6.1.4.1.2636.3.50.1.3.1:
    jnxRpmResCalcSamples: 2
    jnxRpmResCalcMin: 3
    jnxRpmResCalcMax: 4
    jnxRpmResCalcSum: 8
  1.3.6.1.2.1.80.1.2.1: { pingCtlTimeOut: 6, pingCtlProbeCount: 7, pingCtlFrequency: 10 }
  # In milliseconds, for a device that lacks the table of delays.
  1.3.6.1.2.1.80.1.3.1:
    pingResultsMinRtt: 4
    pingResultsMaxRtt: 5
    pingResultsAverageRtt: 6
    pingResultsProbeResponses: 7
tables:
  - rows: jnxRpmResSumSent
    index: { owner: string, test: string, collection: number }
    when: collection == 2
    name: owner + '/' + test
    labels: { probe: owner + '/' + test }
    finished: jnxRpmResSumSent > 0
    run: jnxRpmResSumDate
    every: pingCtlFrequency + ((pingCtlProbeCount * pingCtlTimeOut) ?? 0)
    state: "jnxRpmResSumReceived > 0 ? 'up' : 'down'"
    cause: "'no reply'"
    roundTrip: true
    transfer:
      sent: jnxRpmResSumSent
      lost: jnxRpmResSumSent - jnxRpmResSumReceived
    delay:
      count: jnxRpmResCalcSamples[1] ?? pingResultsProbeResponses
      sum: jnxRpmResCalcSum[1] ?? (pingResultsAverageRtt * pingResultsProbeResponses * 1000)
      min: jnxRpmResCalcMin[1] ?? (pingResultsMinRtt * 1000)
      max: jnxRpmResCalcMax[1] ?? (pingResultsMaxRtt * 1000)
      perMillisecond: '1000'
