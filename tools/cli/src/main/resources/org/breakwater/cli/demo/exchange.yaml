# The exchange that "breakwater demo" runs. Its prices are made up. "breakwater init" writes a file with comments.
venues:
  ISE: {rulebook: ise, flash: 150ms, tradeRange: {non-penny: 0.15, penny: 0.05, all-penny: 0.03}}
  GEMX: {rulebook: ise, tradeRange: {non-penny: 0.15, penny: 0.05, all-penny: 0.03}}
  NOM: {rulebook: nom, tradeRange: {non-penny: 0.15, penny: 0.05, all-penny: 0.03}}
crossMarket: [ISE, GEMX]
awayMarkets: [BATS, CBOE]

classes:
  SPY: {ticks: all-penny, seriesFile: SPY.csv}
  IWM: {ticks: penny, seriesFile: IWM.csv}
  XYZ: {ticks: non-penny, seriesFile: XYZ.csv, primaryMarketMaker: {ISE: 123A}}

clearingMembers:
  CLEARA: {notifyReentry: true}

members:
  ALPHA:
    clearing: CLEARA
    mnemonics: {ALFA: [ISE, GEMX, NOM]}
    ports:
      AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA], cancelOnDisconnect: true}
  BRAVO:
    clearing: CLEARA
    mnemonics: {BRVO: [ISE, GEMX, NOM]}
    ports:
      BFIX: {protocol: fix, venue: ISE, identifiers: [BRVO]}
      BOTTO: {protocol: otto, venue: ISE, identifiers: [BRVO]}
  MAKER:
    clearing: CLEARA
    badges: {123A: [ISE, GEMX]}
    groups: {desk: [123A]}
    ports:
      MSQF: {protocol: sqf, venue: ISE, identifiers: [123A]}

listen: {fix: 0, otto: 0, sqf: 0, console: 0}

users:
  ops: {role: operator}
  alpha-risk: {role: member, of: ALPHA}
  bravo-desk: {role: member, of: BRAVO}
  maker-risk: {role: member, of: MAKER}
  cleara-desk: {role: clearing, of: CLEARA}
