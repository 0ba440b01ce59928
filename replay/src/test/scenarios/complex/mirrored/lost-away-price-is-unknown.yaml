title: "V9: a Do Not Trade Through order waits for a lost away quote, for 30 s at most"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a, series: &A ABC300118C00050000, side: sell, qty: 10, price: 2.10}
  - order: {port: BFIX, id: b, series: &B ABC300118C00055000, side: buy, qty: 10, price: 1.00}
  - awayQuote: {market: BATS, series: *A, ask: 2.10, askQty: 10}
  - awayMarketDown: {market: BATS}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.10, dntt: true,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      traded: []
  - complexOrder: {port: AFIX, id: plain, side: buy, qty: 1, price: 1.10,
      legs: *legs}
    expect:
      complexFilled: [{id: plain}]
  - awayQuote: {market: BATS, series: *A, ask: 2.10, askQty: 10}
    expect:
      complexFilled: [{id: v}]
  - awayMarketDown: {market: BATS}
  - complexOrder: {port: AFIX, id: w, side: buy, qty: 1, price: 1.10, dntt: true,
      legs: *legs}
  - wait: 29999ms
    expect:
      traded: []
  - wait: 1ms
    expect:
      complexFilled: [{id: w}]
