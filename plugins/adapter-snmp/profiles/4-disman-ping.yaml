# The latest run of each remote ping (RFC 4560).
name: DISMAN-PING-MIB
objects:
  1.3.6.1.2.1.80.1.3.1:
    pingResultsOperStatus: 1
    pingResultsProbeResponses: 7
    pingResultsSentProbes: 8
    pingResultsLastGoodProbe: 10
    pingResultsMinRtt: 4
    pingResultsMaxRtt: 5
    pingResultsAverageRtt: 6
  1.3.6.1.2.1.80.1.2.1:
    { pingCtlTimeOut: 6, pingCtlProbeCount: 7, pingCtlAdminStatus: 8, pingCtlFrequency: 10 }
tables:
  - rows: pingResultsSentProbes
    index: { owner: string, test: string }
    name: owner + '/' + test
    labels: { probe: owner + '/' + test }
    # While a test runs, a probe in flight looks lost.
    finished: >-
      pingResultsSentProbes > 0
      && ((pingResultsOperStatus ?? 2) != 1 || pingResultsProbeResponses >= pingCtlProbeCount)
    # Nothing in the MIB tells one failed run from the next.
    run: 'pingResultsProbeResponses > 0 ? pingResultsLastGoodProbe : null'
    every: 'pingCtlFrequency > 0 ? pingCtlFrequency + ((pingCtlProbeCount * pingCtlTimeOut) ?? 0) : 0'
    state: "pingCtlAdminStatus == 2 && pingCtlFrequency > 0 ? 'unknown' : pingResultsProbeResponses > 0 ? 'up' : 'down'"
    cause: "'no reply'"
    roundTrip: true
    transfer:
      sent: pingResultsSentProbes
      lost: pingResultsSentProbes - pingResultsProbeResponses
    delay:
      count: pingResultsProbeResponses
      sum: pingResultsAverageRtt * pingResultsProbeResponses
      min: pingResultsMinRtt
      max: pingResultsMaxRtt
