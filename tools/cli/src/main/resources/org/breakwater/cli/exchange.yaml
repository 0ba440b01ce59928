# A Breakwater exchange. "breakwater check" validates this file, and "breakwater run" runs it.
# It may be changed at any time: "breakwater ctl reload", or the next start, journals the difference.

# Each venue has books of its own, under the "ise" rulebook (customers first, then pro-rata) or "nom" (price and time).
venues:
  ISE:
    rulebook: ise
    flash: 150ms                  # how long an order is exposed before it is routed; at most 1s
    tradeRange: {non-penny: 0.15, penny: 0.05, all-penny: 0.03}   # leave a category out for no range
    # With no schedule a venue is always open. Times are New York's unless a zone is given.
    # schedule: {preOpen: "07:30", open: "09:30", close: "16:00", holidays: [2030-07-04], earlyCloses: {2030-07-03: "13:00"}}
  GEMX: {rulebook: ise, tradeRange: {non-penny: 0.15, penny: 0.05, all-penny: 0.03}}
  NOM: {rulebook: nom, tradeRange: {non-penny: 0.15, penny: 0.05, all-penny: 0.03}}

crossMarket: [ISE, GEMX]          # a Kill Switch request on one reaches the other
awayMarkets: [BATS, CBOE]         # at one price, routed to in this order

# Listed on every venue. Ticks are non-penny (0.05, and 0.10 from $3), penny (0.01, then 0.05) or all-penny.
classes:
  XYZ:
    ticks: non-penny
    series: [XYZ300118C00100000, XYZ300118P00100000]   # OSI symbols: root, YYMMDD, C or P, strike x 1000
    # seriesFile: chain.csv       # OSI symbols, or columns of expiry, strike and type
    # priceLevels: 5              # how many prices a complex order may take on a leg that no other market quotes
    primaryMarketMaker: {ISE: 123A}

clearingMembers:
  CLEARA: {notifyReentry: true}

members:
  ALPHA:
    clearing: CLEARA
    mnemonics:                    # identifiers for order flow, each with its venues
      ALFA: [ISE, GEMX, NOM]
    ports:                        # a port admits nobody until "breakwater passwd" gives it a password
      AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA], cancelOnDisconnect: true}
  BRAVO:
    clearing: CLEARA
    mnemonics:
      BRVO: [ISE, GEMX, NOM]
    # limits:                     # passing one blocks the member until staff enable re-entry
    #   rate: {counts: orders, max: 5000, window: 1s}
    ports:
      BFIX: {protocol: fix, venue: ISE, identifiers: [BRVO]}
      BOTTO: {protocol: otto, venue: ISE, identifiers: [BRVO]}
      # BDROP: {protocol: drop, venue: ISE, identifiers: [BRVO]}   # a read-only FIX copy of its orders and fills
  MAKER:
    clearing: CLEARA
    badges:                       # identifiers for market making
      123A: [ISE, GEMX]
    groups:                       # what one Kill Switch request can name
      desk: [123A]
    quoteLimits:                  # passing one removes the badge's quotes in the class
      123A: {window: 1s, volume: 150}
    ports:
      MSQF: {protocol: sqf, venue: ISE, identifiers: [123A]}

durability: sync                  # sync: on disk before any reply. os: in the page cache, which a power cut loses
listen:
  fix: 127.0.0.1:9001
  otto: 127.0.0.1:9002
  sqf: 127.0.0.1:9003
  console: 127.0.0.1:8080

users:                            # console logins, which also need "breakwater passwd"
  ops: {role: operator}
  alpha-risk: {role: member, of: ALPHA}
  maker-risk: {role: member, of: MAKER}
  cleara-desk: {role: clearing, of: CLEARA}

# Whatever others can reach should have TLS: any of fix, otto, sqf and console.
# tls:
#   console: {keystore: console.p12, passwordFile: console.secret}

# Market data, on MoldUDP64. A venue may have "top", "depth", "trade", "order" and "spread" feeds.
# feeds:
#   ISE:
#     top: {to: [127.0.0.1:9101], requests: 127.0.0.1:9102}

# An away market is reached by its Top of Market feed and a FIX session. Another Breakwater can be one.
# links:
#   BATS: {feed: 127.0.0.1:9201, requests: 127.0.0.1:9202, fix: 127.0.0.1:9203, port: ROUTER, venue: BATS, passwordFile: bats.secret}
