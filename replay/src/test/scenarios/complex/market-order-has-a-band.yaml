title: "V7: a market order needs a narrow market in each leg, and stays within 1.00 of the derived price that it found"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 7.01, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: wide, side: buy, qty: 1, legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      rejected: [{id: wide, reason: price-protection}]
  - order: {port: BFIX, id: a1, series: *A, side: sell, qty: 1, price: 2.10}
  - order: {port: BFIX, id: a2, series: *A, side: sell, qty: 1, price: 3.10}
  - order: {port: BFIX, id: a3, series: *A, side: sell, qty: 1, price: 3.12}
  - complexOrder: {port: BFIX, id: beyond, side: sell, qty: 1, price: 2.11, legs: *legs}
  - complexOrder: {port: AFIX, id: m, side: buy, qty: 4, legs: *legs}
    expect:
      complexFilled: [{id: m, price: 1.10}, {id: m, price: 2.10}]
      cancelled: [{id: m, qty: 2, reason: ioc}]
