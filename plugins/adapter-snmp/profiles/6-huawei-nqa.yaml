# The latest finished run of each Huawei NQA test.
name: NQA-MIB
objects:
  1.3.6.1.4.1.2011.5.25.111.2.1.1: { nqaAdminCtrlTag: 3, nqaAdminCtrlFrequency: 5 }
  1.3.6.1.4.1.2011.5.25.111.4.1.1:
    nqaResultsCompletions: 3
    nqaResultsTestFinished: 25
    nqaResultsProbeResponses: 21
    nqaResultsSentProbes: 22
    nqaResultsSumCompletionTime: 8
    nqaResultsCompletionTimeMin: 11
    nqaResultsCompletionTimeMax: 12
  1.3.6.1.4.1.2011.5.25.111.4.3.1:
    nqaJitterStatsCompletions: 2
    nqaJitterStatsTestFinished: 43
    nqaJitterStatsProbeResponses: 40
    nqaJitterStatsSentProbes: 41
    nqaJitterStatsNumOfRTT: 4
    nqaJitterStatsRTTSum: 5
    nqaJitterStatsRTTMin: 8
    nqaJitterStatsRTTMax: 9
    nqaJitterStatsTimeUnit: 67
tables:
  # Of a trace, which has a row for each hop, the last stands.
  - &test
    rows: nqaResultsCompletions
    index: { owner: string, test: string, number: number, hop: number }
    name: owner + '/' + test
    labels: { probe: owner + '/' + test, tag: nqaAdminCtrlTag }
    finished: (nqaResultsTestFinished ?? 1) == 1
    run: number
    every: nqaAdminCtrlFrequency
    state: "['unknown', 'up', 'down'][nqaResultsCompletions]"
    cause: "'test failed'"
    roundTrip: true
    transfer:
      sent: nqaResultsSentProbes
      lost: nqaResultsSentProbes - nqaResultsProbeResponses
    delay:
      count: nqaResultsProbeResponses
      sum: nqaResultsSumCompletionTime
      min: nqaResultsCompletionTimeMin
      max: nqaResultsCompletionTimeMax

  - <<: *test
    rows: nqaJitterStatsCompletions
    index: { owner: string, test: string, number: number }
    finished: (nqaJitterStatsTestFinished ?? 1) == 1
    state: "['unknown', 'up', 'down'][nqaJitterStatsCompletions]"
    transfer:
      sent: nqaJitterStatsSentProbes
      lost: nqaJitterStatsSentProbes - nqaJitterStatsProbeResponses
    delay:
      count: nqaJitterStatsNumOfRTT
      sum: nqaJitterStatsRTTSum
      min: nqaJitterStatsRTTMin
      max: nqaJitterStatsRTTMax
      # 1 is microseconds here, the reverse of Cisco's.
      perMillisecond: '(nqaJitterStatsTimeUnit ?? 2) == 1 ? 1000 : 1'
