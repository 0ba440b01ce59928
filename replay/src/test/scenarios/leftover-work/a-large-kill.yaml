title: Nothing that a kill removes trades, though its cancels and its notice follow at ticks (V12)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - restart: {steps: 2}
  - order: {port: AKEEP, id: s1, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s2, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s3, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s4, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s5, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s6, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s7, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s8, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: AKEEP, id: s9, side: sell, qty: 10, price: 1.00, capacity: firm}
  - order: {port: MOTTO, id: next, side: sell, qty: 10, price: 1.05}
  - kill: {port: AKEEP}
    expect: [cancelled: {id: s1}, cancelled: {id: s2}, cancelled: {id: s3}]
  - order: {port: AKEEP, id: blocked, side: sell, qty: 1, price: 1.00}
    expect: [rejected: {reason: killed}]
  - reentry: {venue: ISE, identifier: ABCD1, operator: ops, caller: desk}
    expect: [rejected: {reason: bad-request}]
  - order: {port: BFIX, id: b, side: buy, qty: 4, price: 1.05, tif: ioc}
    expect: {accepted: [{id: b}], traded: [], killed: []}
  - wait: 1ms
    expect:
      traded: [{buyer: b, seller: next, price: 1.05, qty: 4}]
      killed: [{venue: ISE}, {venue: GEMX}]
