title: "V3: the last sale is the latest trade that stands, at its adjusted price"
exchange: exchange.yaml
steps:
  - order: {port: MOTTO, id: b1, series: &A ABC300118C00050000, side: buy, qty: 1, price: 2.00}
  - order: {port: BFIX, id: s1, series: *A, side: sell, qty: 1, price: 2.00}
  - order: {port: MOTTO, id: b2, series: *A, side: buy, qty: 1, price: 0.50}
  - order: {port: BFIX, id: s2, series: *A, side: sell, qty: 1, price: 0.50}
  - order: {port: MOTTO, id: b3, series: *A, side: buy, qty: 1, price: 0.60}
  - order: {port: BFIX, id: s3, series: *A, side: sell, qty: 1, price: 0.60}
  - bust: {trade: 3, operator: ops, reason: obvious error, trades: [{trade: 3, venue: ISE, series: *A, price: 0.60, qty: 1,
      parties: [{port: MOTTO, identifier: 123A, side: buy}, {port: BFIX, identifier: BRVO, side: sell}]}]}
  - order: {port: AFIX, id: reached, series: *A, side: sell, qty: 1, stop: 0.50}
    expect:
      cancelled: [{id: reached, reason: stop-reached}]
  - adjust: {trade: 2, price: 1.40, operator: ops, reason: obvious error, trades: [{trade: 2, venue: ISE, series: *A, price: 0.50, qty: 1,
      parties: [{port: MOTTO, identifier: 123A, side: buy}, {port: BFIX, identifier: BRVO, side: sell}]}]}
  - order: {port: AFIX, id: below, series: *A, side: sell, qty: 1, stop: 1.39}
    expect:
      cancelled: []
  - order: {port: AFIX, id: at, series: *A, side: sell, qty: 1, stop: 1.40}
    expect:
      cancelled: [{id: at, reason: stop-reached}]
  - bust: {trade: 2, operator: ops, reason: obvious error, trades: [{trade: 2, venue: ISE, series: *A, price: 0.50, qty: 1,
      parties: [{port: MOTTO, identifier: 123A, side: buy}, {port: BFIX, identifier: BRVO, side: sell}]}]}
  - order: {port: AFIX, id: first, series: *A, side: buy, qty: 1, stop: 2.00}
    expect:
      cancelled: [{id: first, reason: stop-reached}]
