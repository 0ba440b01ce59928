title: A large venue changes phase class by class, but nothing trades after its close (V12, V13)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - restart: {steps: 2}
  - order: {port: AFIX, id: s, side: sell, qty: 1, price: 1.00}
  - setPhase: {venue: ISE, phase: closed, operator: ops}
    expect: [phaseChanged: {venue: ISE, phase: closed, byClass: true}]
  - order: {port: BFIX, id: b, side: buy, qty: 1, price: 1.00}
    expect: {traded: [], rejected: [{reason: wrong-phase}]}
  - wait: 1ms
    expect:
      - phaseChanged: {underlying: XYZ, phase: closed}
      - phaseChanged: {underlying: ABC, phase: closed}
      - phaseChanged: {underlying: QQQ, phase: closed}
