<?xml version="1.0" encoding="UTF-8"?>
<!-- Everything that the exchange does in response to an input. inputs.xml explains the form. Rejected is in Java. -->
<messages package="event" extends="Event">
  <message name="Done" type="DONE">
    A request that has no event of its own has been carried out.
    <name name="port" of="PORT"/>
    <id name="id"/>
  </message>

  <message name="LoggedIn" type="LOGGED_IN">
    A session began.
    <name name="port" of="PORT"/>
    <duration name="timeout"/>
  </message>

  <message name="LoginRejected" type="LOGIN_REJECTED">
    A login was refused. A session that was live stays so.
    <name name="port" of="PORT"/>
    <word name="reason" of="RejectReason" default="BAD_REQUEST"/>
    <text name="text"/>
  </message>

  <message name="LoggedOff" type="LOGGED_OFF">
    A session ended. What that removes follows.
    <name name="port" of="PORT"/>
    <word name="reason" of="LogoffReason" default="LOGOUT"/>
    <time name="lastHeard"/>
  </message>

  <message name="TimeoutSet" type="TIMEOUT_SET">
    A port's next sessions will have this timeout.
    <name name="port" of="PORT"/>
    <duration name="timeout"/>
  </message>

  <message name="Accepted" type="ACCEPTED">
    An order passed its checks. Its trades and cancels follow.
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order">The exchange's number for the order, which it keeps across replaces.</number>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES"/>
    <word name="side" of="Side" default="BUY"/>
    <count name="qty"/>
    <price name="price"/>
    <word name="tif" of="TimeInForce" default="DAY"/>
    <word name="capacity" of="Capacity" default="CUSTOMER"/>
    <price name="reference">The national best opposite price on receipt, and the range limit that it gave (R1).</price>
    <price name="rangeLimit"/>
    <count name="auction">The auction that this responds to, if it is a response.</count>
    <price name="stop"/>
    <seldom>
      <count name="strategy">
        A complex order has these two in place of a series. Its side and its price go with the legs as it gave them.
      </count>
      <items name="legs" of="Leg"/>
    </seldom>
  </message>

  <message name="Replaced" type="REPLACED" busy="true">
    An order has new terms and a new id.
    <name name="port" of="PORT"/>
    <id name="id">The new id.</id>
    <number name="order"/>
    <count name="qty">The new total, fills included.</count>
    <price name="price"/>
    <word name="tif" of="TimeInForce" default="DAY"/>
    <flag name="keptPriority"/>
    <price name="reference">Of the new range, if it lost its priority and so came in afresh.</price>
    <price name="rangeLimit"/>
    <price name="stop"/>
  </message>

  <message name="Cancelled" type="CANCELLED">
    Size was taken from an order.
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <count name="qty"/>
    <word name="reason" of="CancelReason" default="USER"/>
    <count name="away">What the order still has at away markets.</count>
    <price name="reference">These three are the prices that stopped it, if prices did.</price>
    <price name="rangeLimit"/>
    <price name="awayPrice"/>
  </message>

  <message name="Traded" type="TRADED">
    Two parties traded. A party is an order's id, or a quote's badge.
    <name name="venue" of="VENUE"/>
    <name name="series" of="SERIES"/>
    <price name="price"/>
    <count name="qty"/>
    <id name="buyer"/>
    <id name="seller"/>
    <number name="trade">Counts the exchange's trades from 1.</number>
    <word name="taker" of="Side" default="BUY">The side that was incoming.</word>
    <word name="share" of="Share" default="TIME"/>
    <number name="buyOrder">The order's number, or that of the quote's side.</number>
    <name name="buyPort" of="PORT"/>
    <name name="buyIdentifier" of="IDENTIFIER"/>
    <number name="sellOrder"/>
    <name name="sellPort" of="PORT"/>
    <name name="sellIdentifier" of="IDENTIFIER"/>
    <count name="auction">The auction whose end this was part of.</count>
    <count name="shareSize">
      Where it was shared out by size: the resting size, all of the size still to be served, and what was left to share.
    </count>
    <number name="shareAmong"/>
    <count name="shareOf"/>
    <optionalWord name="auctionType" of="AuctionType"/>
    <count name="strategy">The taker's, if that is a complex order and this is one of its legs.</count>
  </message>

  <message name="CancelPending" type="CANCEL_PENDING">
    All that is left of an order is at away markets. Whatever comes back will be cancelled.
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <count name="qty"/>
    <word name="reason" of="CancelReason" default="USER"/>
  </message>

  <message name="Displayed" type="DISPLAYED">
    A reserve order shows this much of its size, from the back of its queue.
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <count name="qty"/>
  </message>

  <message name="Triggered" type="TRIGGERED">
    A stop order has been reached, and arrives as a market or limit order.
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <price name="stop"/>
    <price name="reference"/>
    <price name="rangeLimit"/>
  </message>

  <message name="Repriced" type="REPRICED">
    An add-liquidity-only order has been put one tick behind the price that it would have locked or crossed.
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <price name="price"/>
  </message>

  <message name="Quoted" type="QUOTED" busy="true">
    A quote was accepted in place of the badge's last. Its trades and cancels follow.
    <name name="port" of="PORT"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES"/>
    <price name="bid"/>
    <count name="bidQty"/>
    <price name="ask"/>
    <count name="askQty"/>
    <number name="bidOrder">
      Each side is numbered like an order, and keeps its number while it keeps its priority.
    </number>
    <number name="askOrder"/>
  </message>

  <message name="QuoteRejected" type="QUOTE_REJECTED">
    A quote was refused. The badge's last quote stands.
    <name name="port" of="PORT"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES"/>
    <word name="reason" of="RejectReason" default="BAD_REQUEST"/>
  </message>

  <message name="QuoteCancelled" type="QUOTE_CANCELLED">
    One side of a quote was cancelled.
    <name name="port" of="PORT"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES"/>
    <word name="side" of="Side" default="BUY"/>
    <count name="qty"/>
    <word name="reason" of="CancelReason" default="USER"/>
    <number name="order"/>
    <price name="reference">These three are the prices that stopped it, if prices did.</price>
    <price name="rangeLimit"/>
    <price name="awayPrice"/>
  </message>

  <message name="QuotesPurged" type="QUOTES_PURGED">
    All of a badge's quotes in one underlying were removed.
    <name name="venue" of="VENUE"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="underlying" of="CLASS"/>
    <word name="reason" of="CancelReason" default="USER"/>
  </message>

  <message name="AuctionStarted" type="AUCTION_STARTED">
    An order's balance is exposed. It is off the book until the auction ends.
    <count name="auction"/>
    <word name="auctionType" label="type" of="AuctionType" default="FLASH"/>
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <name name="venue" of="VENUE"/>
    <name name="series" of="SERIES"/>
    <word name="side" of="Side" default="BUY"/>
    <price name="price"/>
    <count name="qty"/>
    <word name="capacity" of="Capacity" default="CUSTOMER"/>
    <time name="ends"/>
    <price name="reference"/>
    <price name="rangeLimit"/>
    <flag name="hidePrice">A Block order's sender may keep these three from the announcement.</flag>
    <flag name="hideQty"/>
    <flag name="hideSide"/>
    <flag name="allOrNone"/>
  </message>

  <message name="AuctionEnded" type="AUCTION_ENDED">
    An auction is over. Its trades and cancelled responses came before this, and what becomes of its balance follows.
    <count name="auction"/>
    <word name="cause" of="AuctionEnd" default="TIMER"/>
    <number name="order"/>
  </message>

  <message name="Routed" type="ROUTED">
    A piece of an order was sent to an away market, as an IOC intermarket sweep.
    <count name="route"/>
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <name name="market" of="MARKET"/>
    <name name="series" of="SERIES"/>
    <word name="side" of="Side" default="BUY"/>
    <price name="price"/>
    <count name="qty"/>
    <word name="capacity" of="Capacity" default="CUSTOMER"/>
    <price name="reference"/>
    <price name="rangeLimit"/>
  </message>

  <message name="FilledAway" type="FILLED_AWAY">
    An away market filled some of a routed piece.
    <count name="route"/>
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <name name="market" of="MARKET"/>
    <price name="price"/>
    <count name="qty"/>
  </message>

  <message name="Returned" type="RETURNED">
    Routed size came back unfilled. What becomes of it follows.
    <count name="route"/>
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <count name="qty"/>
  </message>

  <message name="Killed" type="KILLED">
    A Kill Switch request has been carried out on one venue (K7). It says what this request blocked.
    <name name="venue" of="VENUE"/>
    <name name="identifier" of="IDENTIFIER"/>
    <bool name="orders"/>
    <bool name="quotes"/>
    <flag name="ordersStay">A risk limit has blocked new orders, and left those that are open.</flag>
  </message>

  <message name="ReentryEnabled" type="REENTRY_ENABLED">
    An identifier may trade on a venue again.
    <name name="venue" of="VENUE"/>
    <name name="identifier" of="IDENTIFIER"/>
    <text name="operator"/>
    <text name="caller"/>
  </message>

  <message name="ClearingNotified" type="CLEARING_NOTIFIED">
    A clearing member is told of a re-entry, as it asked to be.
    <name name="clearing" of="CLEARING_MEMBER"/>
    <name name="identifier" of="IDENTIFIER"/>
  </message>

  <message name="LimitPassed" type="LIMIT_PASSED">
    A risk limit was exceeded. What that removes and blocks follows.
    <name name="member" of="MEMBER"/>
    <name name="limit" of="LIMIT">A market-wide limit; or else the next three say whose quotes, and where.</name>
    <name name="venue" of="VENUE"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="underlying" of="CLASS"/>
    <word name="counts" of="Measure" default="ORDERS"/>
    <number name="count"/>
    <number name="max"/>
    <duration name="window"/>
  </message>

  <message name="PhaseChanged" type="PHASE_CHANGED">
    A series is in another phase, or with no series named, the whole venue is.
    <name name="venue" of="VENUE"/>
    <name name="series" of="SERIES"/>
    <word name="phase" of="Phase" default="TRADING"/>
    <name name="underlying" of="CLASS">In place of a series: all of one class.</name>
    <flag name="byClass">The venue is large, so its series follow class by class, each class with an event.</flag>
  </message>

  <message name="Imbalance" type="IMBALANCE">
    How a series would open now: what pairs off at a price, and what is left over.
    <name name="venue" of="VENUE"/>
    <name name="series" of="SERIES"/>
    <price name="price"/>
    <number name="paired"/>
    <optionalWord name="side" of="Side"/>
    <number name="qty"/>
  </message>

  <message name="StrategyListed" type="STRATEGY_LISTED">
    A strategy has been used for the first time today, or a member has asked for the number of one.
    <name name="venue" of="VENUE"/>
    <count name="strategy">It holds for the day.</count>
    <items name="legs" of="Leg">In normal form.</items>
    <flag name="existing">It was listed before this input.</flag>
  </message>

  <message name="ComplexFilled" type="COMPLEX_FILLED">
    A complex order has traded some units. The trades of its legs came just before.
    <item name="LegFill">
      What the order did in one series.
      <name name="series" of="SERIES"/>
      <word name="side" of="Side" default="BUY"/>
      <count name="qty"/>
      <price name="price"/>
      <number name="trade">The number of its first trade.</number>
    </item>
    <name name="port" of="PORT"/>
    <id name="id"/>
    <number name="order"/>
    <count name="strategy"/>
    <count name="qty"/>
    <price name="price">The net price, for the legs as the order gave them.</price>
    <bool name="taker">It was the order whose turn it was.</bool>
    <bool name="leggedIn">It traded with the single-leg books, and not with another complex order.</bool>
    <items name="legs" of="LegFill">In the strategy's order.</items>
  </message>

  <message name="Ruled">
    A trade has been busted, or its price adjusted. Its type says which. No book or order changes.
    <variant name="busted" type="BUSTED"/>
    <variant name="adjusted" type="ADJUSTED"/>
    <name name="venue" of="VENUE"/>
    <name name="series" of="SERIES"/>
    <number name="trade"/>
    <count name="qty"/>
    <price name="price">The price that stood until now, and the new one, which a bust does not have.</price>
    <price name="newPrice"/>
    <number name="buyOrder"/>
    <name name="buyPort" of="PORT"/>
    <name name="buyIdentifier" of="IDENTIFIER"/>
    <number name="sellOrder"/>
    <name name="sellPort" of="PORT"/>
    <name name="sellIdentifier" of="IDENTIFIER"/>
    <count name="undoes">
      The day's adjustments are numbered from 1. These are the one that stood until now, if any, and this one.
    </count>
    <count name="adjustment"/>
    <text name="reason"/>
    <text name="operator"/>
  </message>
</messages>
