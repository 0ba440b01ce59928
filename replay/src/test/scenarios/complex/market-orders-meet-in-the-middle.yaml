title: "V4: two market orders trade halfway between the derived bid and offer"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - halt: {series: *B, operator: ops}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 1, legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, legs: *legs}
  - reopen: {series: *B, operator: ops}
    expect:
      complexFilled: [{id: r, price: 1.02}, {id: v, price: 1.02}]
