title: A cross trades at once, unless a customer rests at its price
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.10, askQty: 20}
  - customerCross: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 5, price: 1.05}
    expect:
      traded: [{seller: a-counter, qty: 5, price: 1.05}]
  - qcc: {port: AFIX, id: b, counterId: b-counter, side: buy, qty: 999, price: 1.05}
    expect:
      rejected: [{reason: bad-qty}]
  - qcc: {port: AOTTO, id: b, counterId: b-counter, side: buy, qty: 1000, price: 1.05}
    expect:
      rejected: [{reason: not-on-port}]
  - qcc: {port: AFIX, id: b, counterId: b-counter, side: buy, qty: 1000, price: 1.05}
    expect:
      traded: [{seller: b-counter, qty: 1000}]
  - order: {port: BFIX, id: PC, side: buy, qty: 1, price: 1.05}
  - qcc: {port: AFIX, id: c, counterId: c-counter, side: buy, qty: 1000, price: 1.05}
    expect:
      cancelled: [{id: c, qty: 1000, reason: customer-priority}, {id: c-counter, qty: 1000, reason: customer-priority}]
