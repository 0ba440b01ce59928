title: A quote limit that one leftover passes takes the quote before the next
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineQuoteLimit: {name: 123A, window: 1s, volume: 4}
  - halt: {series: XYZ300118C00100000, operator: ops}
  - quote: {port: MSQF, bid: 1.00, bidQty: 20, ask: 1.50, askQty: 20}
  - order: {port: AFIX, id: first, side: buy, qty: 5, price: 1.50}
  - order: {port: BFIX, id: second, side: buy, qty: 5, price: 1.50}
  - reopen: {series: XYZ300118C00100000, operator: ops}
    expect:
      traded: [{buyer: first, qty: 5}]
      quotesPurged: [{identifier: 123A, reason: quote-limit}]
