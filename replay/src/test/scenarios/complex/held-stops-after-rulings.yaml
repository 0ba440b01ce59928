title: "V3: a held stop stays held if an offer, or a later trade that stands, has reached it too"
exchange: exchange.yaml
steps:
  - order: {port: MOTTO, id: b1, series: &A ABC300118C00050000, side: buy, qty: 1, price: 1.00}
  - order: {port: BFIX, id: s1, series: *A, side: sell, qty: 1, price: 1.00}
  - order: {port: MOTTO, id: b2, series: *A, side: buy, qty: 1, price: 2.00}
  - order: {port: BFIX, id: s2, series: *A, side: sell, qty: 1, price: 2.00}
  - order: {port: AFIX, id: by-offer, series: *A, side: sell, qty: 1, stop: 1.80, price: 3.00}
  - order: {port: AFIX, id: by-good-trade, series: *A, side: sell, qty: 1, stop: 1.60, price: 3.00}
  - order: {port: AFIX, id: by-bad-trade, series: *A, side: sell, qty: 1, stop: 1.20, price: 3.00}
  - halt: {underlying: ABC, limitState: true, operator: ops}
  - order: {port: MOTTO, id: b3, series: *A, side: buy, qty: 1, price: 0.50}
  - order: {port: BFIX, id: s3, series: *A, side: sell, qty: 1, price: 0.50}
  - order: {port: BFIX, id: offer, series: *A, side: sell, qty: 1, price: 1.80}
  - cancel: {port: BFIX, id: offer}
  - order: {port: MOTTO, id: b4, series: *A, side: buy, qty: 1, price: 1.60}
  - order: {port: BFIX, id: s4, series: *A, side: sell, qty: 1, price: 1.60}
  - adjust: {trade: 3, price: 1.90, operator: ops, reason: obvious error, trades: [{trade: 3, venue: ISE, series: *A, price: 0.50, qty: 1,
      parties: [{port: MOTTO, identifier: 123A, side: buy}, {port: BFIX, identifier: BRVO, side: sell}]}]}
  - reopen: {underlying: ABC, limitState: true, operator: ops}
    expect:
      triggered: [{id: by-offer}, {id: by-good-trade}]
  - order: {port: MOTTO, id: b5, series: *A, side: buy, qty: 1, price: 1.20}
  - order: {port: BFIX, id: s5, series: *A, side: sell, qty: 1, price: 1.20}
    expect:
      triggered: [{id: by-bad-trade}]
