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
    <count name="exposed">Size that is in an auction.</count>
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
    <flag name="held">A stop that was reached during a limit state.</flag>
    <count name="extraPlaces">What it takes of the room for live orders, beyond its own place.</count>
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
    <name name="venue" of="VENUE" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <word name="phase" of="Phase" default="TRADING"/>
    <flag name="halted"/>
    <price name="last"/>
    <price name="previousClose"/>
    <flag name="haltedTwice">It has a halt of its own as well as its class's.</flag>
  </message>

  <message name="SavedOpening" type="OPENING">
    A series that is waiting to open.
    <name name="venue" of="VENUE" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <count name="imbalances">How many imbalance messages its price discovery has sent.</count>
    <time name="ends"/>
    <flag name="late">It has waited out the open delay.</flag>
    <flag name="reopening"/>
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
    A complex order that rests, in its sender's terms.
    <item name="Turnover">
      What a leg's fills have cost, for its average price.
      <price name="amount" required="true"/>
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
  </message>

  <message name="SavedRuling" type="RULING">
    How one of today's trades stands after its rulings.
    <number name="trade" required="true"/>
    <price name="price">Absent once it is busted.</price>
    <count name="adjustment">The number of its latest adjustment, if it has had one.</count>
  </message>
</messages>
