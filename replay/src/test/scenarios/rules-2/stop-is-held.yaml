title: A stop that a trade reaches in a limit state triggers when that ends, even after a restart
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: s, side: sell, qty: 10, price: 1.20}
  - order: {port: AKEEP, id: stop, side: buy, qty: 5, stop: 1.20}
  - order: {port: AKEEP, id: regretted, side: buy, qty: 1, stop: 1.20}
  - halt: {underlying: XYZ, limitState: true, operator: ops}
  - order: {port: AFIX, id: b, side: buy, qty: 1, price: 1.20}
    expect: {triggered: []}
  - cancel: {port: AKEEP, id: regretted}
  - restart: {}
  - reopen: {underlying: XYZ, limitState: true, operator: ops}
    expect:
      triggered: [{id: stop}]
      traded: [{buyer: stop, qty: 5}]
