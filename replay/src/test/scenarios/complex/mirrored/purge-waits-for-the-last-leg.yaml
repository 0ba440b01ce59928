title: "C18: a quote limit is enforced after a step's last leg"
exchange: ../exchange.yaml
steps:
  - setQuoteLimit: {port: MSQF, underlying: ABC, window: 1s, volume: 5}
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 6, price: 1.10,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      traded:
        - {series: *A, qty: 6, price: 2.10, buyer: v, seller: 123A}
        - {series: *B, qty: 6, price: 1.00, buyer: 123A, seller: v}
      quotesPurged: [{reason: quote-limit}]
