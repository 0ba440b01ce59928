title: "C3, C4: however its legs are written, a strategy has one book"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r, side: buy, qty: 5, price: -1.02,
      legs: [{series: *A, side: sell, ratio: 1}, {series: *B, side: buy, ratio: 1}]}
    expect:
      strategyListed: [{strategy: 1, legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}]
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 2, price: 1.02,
      legs: [{series: *B, side: sell, ratio: 1}, {series: *A, side: buy, ratio: 1}]}
    expect:
      complexFilled:
        - {id: v1, qty: 2, price: 1.02}
        - {id: r, qty: 2, price: -1.02}
      strategyListed: []
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 2, price: -1.02,
      legs: [{series: *B, side: buy, ratio: 1}, {series: *A, side: sell, ratio: 1}]}
    expect:
      traded:
        - {series: *A, qty: 2, price: 2.05, buyer: v2, seller: r}
        - {series: *B, qty: 2, price: 1.03, buyer: r, seller: v2}
  # Calls come first, then later expiries, then calls by rising and puts by falling strike.
  - addStrategy: {port: AFIX, id: s,
      legs: [{series: &P ABC300118P00050000, side: buy, ratio: 1}, {series: &Q ABC300118P00055000, side: sell, ratio: 1}, {series: *B, side: buy, ratio: 1}, {series: *A, side: buy, ratio: 1}, {series: &L ABC300215C00050000, side: sell, ratio: 1}]}
    expect:
      strategyListed: [{strategy: 2, legs: [{series: *L, side: buy, ratio: 1}, {series: *A, side: sell, ratio: 1}, {series: *B, side: sell, ratio: 1}, {series: *Q, side: buy, ratio: 1}, {series: *P, side: sell, ratio: 1}]}]
