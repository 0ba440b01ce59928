title: Any message is a heartbeat, even a refused one, and the logoff comes on the tick at the deadline (L1, L10)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - login: {port: AFIX, timeout: 1s}
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 1.00, tif: gtc}
  - wait: 999ms
  - cancel: {port: AFIX, id: nothing}
    expect: [rejected: {reason: unknown-order}]
  - wait: 999ms
  - heartbeat: {port: AFIX}
    expect: []
  - wait: 999999999ns
    expect: []
  - wait: 1ns
    expect:
      - loggedOff: {port: AFIX, reason: timeout, lastHeard: "2030-01-07T15:00:01.998Z"}
      - cancelled: {id: a, reason: disconnect}
  - order: {port: AFIX, id: b, side: buy, qty: 1, price: 1.00}
    expect: [rejected: {reason: not-logged-in}]
