title: "V6: a maker's own quote is not cancelled if no unit would have traded with it"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 1, ask: 1.06, askQty: 10}
  - complexOrder: {port: MOTTO, id: no-unit, side: buy, qty: 1, price: 0.10, tif: ioc,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}]}
    expect:
      cancelled: [{id: no-unit, reason: ioc}]
      quoteCancelled: []
