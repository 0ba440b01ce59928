title: "V1: a trade between two complex orders is no last sale, and legging in is"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - order: {port: BFIX, id: stop, series: *A, side: buy, qty: 1, price: 2.00, stop: 2.01}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 1, price: 1.00, legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00, legs: *legs}
    expect:
      traded: [{series: *A, price: 2.05}, {series: *B, price: 1.05}]
      triggered: []
  - order: {port: BFIX, id: later, series: *A, side: buy, qty: 1, price: 2.00, stop: 2.02}
    expect:
      cancelled: []
  - complexOrder: {port: AFIX, id: w, side: buy, qty: 1, price: 1.10, legs: *legs}
    expect:
      triggered: [{id: stop}, {id: later}]
