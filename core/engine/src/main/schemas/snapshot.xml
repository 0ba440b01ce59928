<?xml version="1.0" encoding="UTF-8"?>
<!-- The pieces of the engine's state, as a snapshot holds them. inputs.xml explains the form. -->
<messages package="saved" extends="Saved">
  <message name="SavedDefinitions" type="DEFINITIONS">
    Reference data, as the frames of the definitions that were accepted, in order.
    <bytes name="frames"/>
  </message>

  <message name="SavedClock" type="CLOCK">
    The version of the rules in force, the stamp of the last input, and whether the disk is low.
    <count name="rules" required="true"/>
    <time name="now" required="true"/>
    <flag name="diskLow"/>
    <count name="messages">The version of the wire messages, and when it changed if that was today.</count>
    <time name="messagesChanged"/>
    <count name="steps">How much one input may do, if not the usual.</count>
    <text name="day">The date that the last roll named.</text>
  </message>

  <message name="SavedNumbers" type="NUMBERS">
    The last number that each of the exchange's counters gave out.
    <number name="order"/>
    <number name="priority"/>
    <number name="trade"/>
    <count name="auction"/>
    <count name="route"/>
    <number name="skipped">How many trade numbers all restores have skipped, and the stamp of the last restore.</number>
    <time name="restored"/>
  </message>

  <message name="SavedSession" type="SESSION">
    A port that is logged in, or for which operations have set a timeout, or a fill that it is owed from yesterday.
    <name name="port" of="PORT" required="true"/>
    <duration name="standingTimeout"/>
    <time name="lastHeard">Absent unless it is logged in.</time>
    <duration name="timeout"/>
    <bytes name="carried">In place of those three.</bytes>
  </message>

  <message name="SavedIds" type="USED_IDS">
    An id that a port has used today, up to a hundred that begin with it, or a page of fingerprints.
    <name name="port" of="PORT" required="true"/>
    <id name="id" required="true"/>
    <number name="low">
      A bit for each of the endings 00 to 63, and in the next field for 64 to 99. With neither, it is the id itself.
    </number>
    <number name="high"/>
    <count name="page">In place of an id: which of its port's pages this is, from 1.</count>
    <bytes name="entries">For each, a fingerprint in eight bytes and its bits in four, little-endian.</bytes>
  </message>

  <message name="SavedOrder" type="ORDER">
    A live order, or one side of a quote, which has no id.
    <name name="port" of="PORT" required="true"/>
    <id name="id"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <word name="side" of="Side" default="BUY" required="true"/>
    <count name="qty" required="true"/>
    <price name="price"/>
    <word name="tif" of="TimeInForce" default="DAY"/>
    <word name="capacity" of="Capacity" default="CUSTOMER"/>
    <number name="order" required="true"/>
    <number name="priority"/>
    <count name="resting"/>
    <count name="filled"/>
    <count name="exposed">Size that is in hand: in an auction, or waiting for a stop price or a turn.</count>
    <flag name="flash"/>
    <flag name="route"/>
    <price name="reference"/>
    <price name="rangeLimit"/>
    <flag name="sweep"/>
    <flag name="iso"/>
    <optionalWord name="cancelOnReturn" of="CancelReason"/>
    <count name="hidden"/>
    <flag name="allOrNone"/>
    <flag name="openingSweep"/>
    <price name="stop"/>
    <text name="expires"/>
    <count name="display"/>
    <count name="displayLow"/>
    <count name="displayHigh"/>
    <flag name="refillAlways"/>
    <name name="preferred" of="IDENTIFIER"/>
    <optionalWord name="addLiquidity" of="AddLiquidity"/>
    <bytes name="memo">
      These three are kept for an order that may outlive the day, whose port must go on reporting it.
    </bytes>
    <bytes name="replaceMemo"/>
    <price name="turnover"/>
    <flag name="held">A stop that has been reached, and has yet to trigger.</flag>
    <count name="extraPlaces">What it takes of the room for live orders, beyond its own place.</count>
    <optionalWord name="stage" of="Stage">Where it will go on, if it is waiting in its book's line.</optionalWord>
    <number name="ticket">Its place in that line.</number>
    <number name="firstHit">The first trade with it of a turn that has paused, if it must be seen to afterwards.</number>
    <flag name="served">It has had its share in that turn.</flag>
    <count name="minQty"/>
    <number name="firstTrade">For a stop: the number of the first trade that could have reached it.</number>
    <flag name="heldByTrade">No bid or offer has reached it, so a ruling may send it back to waiting.</flag>
  </message>

  <message name="SavedBlock" type="BLOCK">
    A Kill Switch block.
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <name name="venue" of="VENUE" required="true"/>
    <flag name="orders"/>
    <flag name="quotes"/>
  </message>

  <message name="SavedAwayQuote" type="AWAY_QUOTE">
    What is left of an away market's quote.
    <name name="market" of="MARKET" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <price name="bid"/>
    <count name="bidQty"/>
    <price name="ask"/>
    <count name="askQty"/>
  </message>

  <message name="SavedAuction" type="AUCTION">
    A running auction, and the order that it exposes.
    <count name="auction" required="true"/>
    <name name="port" of="PORT" required="true"/>
    <id name="id" required="true"/>
    <time name="ends" required="true"/>
    <word name="auctionType" label="type" of="AuctionType" default="FLASH"/>
    <price name="price"/>
    <id name="counterId"/>
    <flag name="autoMatch"/>
    <price name="autoMatchLimit"/>
    <count name="waive"/>
  </message>

  <message name="SavedResponse" type="RESPONSE">
    Makes an order a response to an auction.
    <count name="auction" required="true"/>
    <name name="port" of="PORT" required="true"/>
    <id name="id" required="true"/>
  </message>

  <message name="SavedRoute" type="ROUTE">
    A piece of an order that is at an away market.
    <count name="route" required="true"/>
    <name name="port" of="PORT" required="true"/>
    <id name="id" required="true"/>
    <name name="market" of="MARKET" required="true"/>
    <price name="price" required="true"/>
    <count name="qty" required="true"/>
  </message>

  <message name="SavedHours" type="HOURS">
    Where a venue is in its day.
    <name name="venue" of="VENUE" required="true"/>
    <word name="phase" of="Phase" default="TRADING"/>
    <time name="next">When its schedule next needs a tick.</time>
    <text name="expiredThrough">Series and dated orders up to this date have expired.</text>
  </message>

  <message name="SavedHalt" type="HALT">
    A class that is halted, or whose underlying is in a limit state.
    <name name="venue" of="VENUE" required="true"/>
    <name name="underlying" of="CLASS" required="true"/>
    <flag name="limitState"/>
  </message>

  <message name="SavedBook" type="BOOK">
    A book that has traded, or that is not in its venue's phase.
    <item name="Sale">
      A trade that may be the last sale. One that was made under version 2 of the rules has no number.
      <number name="trade"/>
      <price name="price" required="true"/>
    </item>
    <name name="venue" of="VENUE" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <word name="phase" of="Phase" default="TRADING"/>
    <flag name="halted"/>
    <price name="last"/>
    <price name="previousClose"/>
    <flag name="haltedTwice">It has a halt of its own as well as its class's.</flag>
    <price name="high">The highest and the lowest trade that its stops have yet to be checked against.</price>
    <price name="low"/>
    <flag name="triggering">Its held stops are being triggered.</flag>
    <count name="movesAhead">How many of its venue's moves it has made before its class.</count>
    <items name="sales" of="Sale">Its last few sales that stand, oldest first.</items>
    <price name="earlierClose">If those came before its last close: the close before that.</price>
    <price name="ruledHigh">The highest and the lowest price that its held stops are being looked at again for.</price>
    <price name="ruledLow"/>
    <number name="ruledThrough">The priority of the last held stop that has been.</number>
  </message>

  <message name="SavedOpening" type="OPENING">
    A series that is waiting to open.
    <name name="venue" of="VENUE" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <count name="imbalances">How many imbalance messages its price discovery has sent.</count>
    <time name="ends"/>
    <flag name="late">It has waited out the open delay.</flag>
    <flag name="reopening"/>
    <flag name="begun">It is opening, and has paused. The rest say how far it has got.</flag>
    <price name="price"/>
    <flag name="routes"/>
    <flag name="priced">The price is final.</flag>
    <word name="larger" of="Side" default="BUY"/>
    <number name="unshared">What the larger side has yet to be given.</number>
    <count name="owed">What is left of the share of the order with the next field's number.</count>
    <number name="owedTo"/>
  </message>

  <message name="SavedCount" type="COUNT">
    Something that a market-wide limit still has in its window.
    <name name="limit" of="LIMIT" required="true"/>
    <time name="time" required="true"/>
    <number name="count" required="true"/>
  </message>

  <message name="SavedQuoteRisk" type="QUOTE_RISK">
    A badge that must re-enter a class, or that has set its own limits in it.
    <name name="venue" of="VENUE" required="true"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <name name="underlying" of="CLASS" required="true"/>
    <flag name="purged"/>
    <duration name="window"/>
    <count name="percentage"/>
    <count name="volume"/>
    <count name="delta"/>
    <count name="vega"/>
  </message>

  <message name="SavedExecution" type="EXECUTION">
    A quote's execution that its limits still have in their window.
    <name name="venue" of="VENUE" required="true"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <time name="time" required="true"/>
    <word name="side" of="Side" default="BUY" required="true"/>
    <count name="qty" required="true"/>
    <count name="available" required="true">The size that the quote's side had before it.</count>
  </message>

  <message name="SavedZone" type="ZONE">
    The offsets that have been journaled for a time zone.
    <text name="name" required="true"/>
    <texts name="offsets" required="true"/>
  </message>

  <message name="SavedReload" type="RELOAD">
    When the exchange file was last reloaded, and the users that it had.
    <time name="time" required="true"/>
    <texts name="users"/>
  </message>

  <message name="SavedStrategy" type="STRATEGY">
    A listed strategy. They are numbered in the order that they come.
    <name name="venue" of="VENUE" required="true"/>
    <name name="member" of="MEMBER" required="true">The member whose allowance it counts against.</name>
    <items name="legs" of="Leg" required="true"/>
  </message>

  <message name="SavedComplexOrder" type="COMPLEX_ORDER">
    A complex order that rests or waits, in its sender's terms.
    <item name="Turnover">
      What a leg's fills have cost, for its average price.
      <price name="amount" required="true"/>
    </item>
    <item name="Levels">
      How many prices a leg has traded at, and the last of them.
      <count name="count"/>
      <price name="last"/>
      <price name="first">The best price there when the turn began.</price>
    </item>
    <name name="port" of="PORT" required="true"/>
    <id name="id" required="true"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <items name="legs" of="Leg" required="true"/>
    <word name="side" of="Side" default="BUY" required="true"/>
    <count name="qty" required="true"/>
    <price name="price"/>
    <word name="tif" of="TimeInForce" default="DAY"/>
    <word name="capacity" of="Capacity" default="CUSTOMER"/>
    <number name="order" required="true"/>
    <number name="priority"/>
    <count name="filled"/>
    <flag name="dntt"/>
    <text name="expires"/>
    <bytes name="memo"/>
    <bytes name="replaceMemo"/>
    <items name="turnovers" of="Turnover">In the strategy's order. There are none before its first fill.</items>
    <count name="extraPlaces">What it takes of the room for live orders, beyond its own place.</count>
    <optionalWord name="stage" of="Stage">As for a single order.</optionalWord>
    <number name="ticket"/>
    <items name="levels" of="Levels">For each leg, if its turn has paused.</items>
    <flag name="allOrNone"/>
    <price name="band">The worst net price of a market order's turn, in normal form.</price>
  </message>

  <message name="SavedRuling" type="RULING">
    How one of today's trades stands after its rulings.
    <number name="trade" required="true"/>
    <price name="price">Absent once it is busted.</price>
    <count name="adjustment">The number of its latest adjustment, if it has had one.</count>
  </message>

  <message name="SavedDebt" type="DEBT">
    Steps that have been borrowed for a member's inputs, or with no member for the away markets'.
    <name name="member" of="MEMBER"/>
    <flag name="strategies">They were for the turns of resting complex orders.</flag>
    <time name="repaidAt" required="true"/>
  </message>

  <message name="SavedJob" type="JOB">
    Work that is left over for ticks, in one member's queue or the exchange's own. They come in the order of their turns.
    <item name="Served">
      A side of a quote that has had its share in a turn that has paused.
      <number name="order" required="true"/>
    </item>
    <name name="member" of="MEMBER"/>
    <word name="kind" of="JobKind" default="LINE" required="true"/>
    <name name="venue" of="VENUE"/>
    <name name="series" of="SERIES"/>
    <name name="identifier" of="IDENTIFIER"/>
    <count name="number">Which removal, withdrawal or market it is, from 1, or else how far it has got.</count>
    <flag name="again">The leg has changed since its scan began.</flag>
    <flag name="sellsFirst">Of an opening's leftovers.</flag>
    <items name="served" of="Served"/>
    <price name="limit">The worst price for an order that is part of the way to filling whole.</price>
    <count name="strategy"/>
  </message>

  <message name="SavedRemoval" type="REMOVAL">
    A kill, a loss, a mass cancel or an expiry that has orders left to cancel.
    <word name="reason" of="CancelReason" default="USER" required="true"/>
    <number name="through">It takes no order with a higher number.</number>
    <number name="after">The last that it has looked at.</number>
    <count name="cancelled"/>
    <name name="port" of="PORT"/>
    <names name="identifiers" of="IDENTIFIER"/>
    <number name="venues">A bit for each, by its number.</number>
    <flag name="orders">It takes ordinary orders, and not only those in auctions or past their date.</flag>
    <flag name="quotes"/>
    <bytes name="request">The frame of the input that is still to be answered.</bytes>
  </message>

  <message name="SavedPurge" type="PURGE">
    A badge's quotes in one class that have been purged, and have yet to leave their books.
    <name name="venue" of="VENUE" required="true"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <name name="underlying" of="CLASS" required="true"/>
    <number name="through">Those with higher numbers have come since.</number>
  </message>

  <message name="SavedMove" type="MOVE">
    Something that has yet to be done to every book of a venue, and the phase and the date that it leaves them at.
    <name name="venue" of="VENUE" required="true"/>
    <word name="kind" of="MoveKind" default="PHASE"/>
    <word name="phase" of="Phase" default="TRADING"/>
    <text name="expiredThrough" required="true"/>
    <word name="from" of="Phase" default="TRADING">Where the venue's first move starts from.</word>
    <text name="fromExpiredThrough" required="true"/>
    <count name="classes">How many have made that move.</count>
    <count name="seriesMoved">The last that has, of a next class that is too large for one input.</count>
  </message>

  <message name="SavedWithdrawal" type="WITHDRAWAL">
    An away market whose quotes are being withdrawn.
    <name name="market" of="MARKET" required="true"/>
    <bytes name="done">A bit for each series that has been seen to, by its number.</bytes>
  </message>

  <message name="SavedLostQuotes" type="LOST_QUOTES">
    The series in which an away market's price is unknown.
    <name name="market" of="MARKET" required="true"/>
    <time name="until">When it stops being waited for. Absent if that has passed.</time>
    <bytes name="bits">One for each series, by its number.</bytes>
    <name name="series" of="SERIES">In a scenario, each series is named in a piece of its own.</name>
  </message>

  <message name="SavedSeries" type="SERIES">
    A run of series. Since version 3 of the rules they are not among the definitions.
    <count name="highest">In the first run: the last number that has been given out.</count>
    <count name="count"/>
    <bytes name="entries"/>
  </message>

  <message name="SavedQuotes" type="QUOTES">
    A badge's quotes in 64 neighbouring series. Before version 3 of the rules each side was an order.
    <name name="venue" of="VENUE" required="true"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <count name="strip">The series' numbers, divided by 64.</count>
    <bytes name="sides"/>
  </message>
</messages>
