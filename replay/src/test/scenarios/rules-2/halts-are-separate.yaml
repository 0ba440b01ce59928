title: A series' halt and its class's are each lifted by its own reopening
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - halt: {venue: ISE, series: XYZ300118C00100000, operator: ops}
  - halt: {venue: ISE, underlying: XYZ, operator: ops}
  - restart: {}
  - reopen: {venue: ISE, underlying: XYZ, operator: ops}
    expect:
      phaseChanged: [{series: XYZ300118P00100000, phase: opening}, {series: XYZ300118P00100000, phase: trading}]
  - reopen: {venue: ISE, underlying: XYZ, operator: ops}
    expect: []
  - halt: {venue: ISE, underlying: XYZ, operator: ops}
  - reopen: {venue: ISE, series: XYZ300118C00100000, operator: ops}
    expect: []
  - reopen: {venue: ISE, underlying: XYZ, operator: ops}
    expect:
      phaseChanged: [{phase: opening}, {phase: opening}, {phase: trading}, {phase: trading}]
