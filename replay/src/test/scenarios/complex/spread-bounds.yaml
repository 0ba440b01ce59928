title: "X12, C27, C29: a price outside what a spread can be worth is refused, and one on the bound is not"
exchange: exchange.yaml
steps:
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: -0.01,
      legs: &legs [{series: &A ABC300118C00050000, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok1, side: buy, qty: 1, price: 0.00, tif: ioc,
      legs: *legs}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: ok2, side: buy, qty: 1, price: 5.00, tif: ioc,
      legs: *legs}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: 5.01,
      legs: *legs}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: 0.01,
      legs: &legs2 [{series: *A, side: sell, ratio: 1}, {series: *B, side: buy, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: -0.01,
      legs: &legs3 [{series: &L ABC300215C00050000, side: buy, ratio: 1}, {series: *A, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok3, side: buy, qty: 1, price: 9.00, tif: ioc,
      legs: *legs3}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: -0.01,
      legs: &legs4 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}, {series: &C ABC300118C00060000, side: buy, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok4, side: buy, qty: 1, price: 5.00, tif: ioc,
      legs: *legs4}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: 5.01,
      legs: *legs4}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: -0.01,
      legs: &legs5 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}, {series: &Q ABC300118P00055000, side: buy, ratio: 1}, {series: &P ABC300118P00050000, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok5, side: buy, qty: 1, price: 5.00, tif: ioc,
      legs: *legs5}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: 5.01,
      legs: *legs5}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: 0.01,
      legs: &legs6 [{series: *A, side: buy, ratio: 1}, {series: *B, side: buy, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok6, side: buy, qty: 1, price: 0.02, tif: ioc,
      legs: *legs6}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: -0.01,
      legs: &legs7 [{series: *A, side: sell, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: -0.01,
      legs: *legs}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok7, side: sell, qty: 1, price: 0.00, tif: ioc,
      legs: *legs}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: ok8, side: sell, qty: 1, price: 5.00, tif: ioc,
      legs: *legs}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: 5.01,
      legs: *legs}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: 0.01,
      legs: *legs2}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: -0.01,
      legs: *legs3}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok9, side: sell, qty: 1, price: 9.00, tif: ioc,
      legs: *legs3}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: -0.01,
      legs: *legs4}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok10, side: sell, qty: 1, price: 5.00, tif: ioc,
      legs: *legs4}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: 5.01,
      legs: *legs4}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: -0.01,
      legs: *legs5}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok11, side: sell, qty: 1, price: 5.00, tif: ioc,
      legs: *legs5}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: 5.01,
      legs: *legs5}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: 0.01,
      legs: *legs6}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok12, side: sell, qty: 1, price: 0.02, tif: ioc,
      legs: *legs6}
    expect:
      rejected: []
  - complexOrder: {port: AFIX, id: no, side: sell, qty: 1, price: -0.01,
      legs: *legs7}
    expect:
      rejected: [{reason: price-protection}]
  - quote: {port: MSQF, series: *A, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: *B, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: no, side: buy, qty: 1, price: 2.11,
      legs: *legs}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: ok13, side: buy, qty: 1, price: 2.10, tif: ioc,
      legs: *legs}
    expect:
      rejected: []
