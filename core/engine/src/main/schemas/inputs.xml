<?xml version="1.0" encoding="UTF-8"?>
<!--
  Everything that can change the exchange's state. The build makes a class of each message, with a public field for each
  of its fields. An element's text describes it. InputType has each message's code, and Ruling and Withdraw, which do more
  than hold fields, are written in Java.

  A field's element is named after the method of Fields that reads and writes it. Its attributes are:
    of        the enum of a word, the kind of a name, or the class of some items
    default   what it is in a new message, and in text that leaves it out
    required  text must give it
    label     its name in text, if that is not its name in Java
    fresh     the request brings this id into use

  A message may also have:
    variant   a type of its own with the same fields, and the method that makes one
    item      a class for one of its lists
    seldom    its last fields, which the codec passes over at once when they are all absent
    busy      it is so common that it has a writer of its own, which takes half the time

  After a release a field may be added only at the end, and must mean "as before" when it is absent.
-->
<messages package="input" extends="Input">
  <message name="Restart" type="RESTART">
    The exchange process has started. Every session that was live is lost.
    <count name="rules">The version of the rules that applies from here on.</count>
    <text name="release">The version of Breakwater, for people to read. Release 1 left it empty.</text>
    <bool name="restore">
      The journal is a backup, so later inputs may have been lost, and their numbers are not to be used again.
    </bool>
    <count name="messages">
      The version of the wire messages from here on, or 0 to leave it. If it is another than before, what was sent
      earlier in the day could not be sent again as it was, so new sessions begin.
    </count>
    <count name="steps">How much one input may do from here on, if not the usual 5,000 steps (V10).</count>
  </message>

  <message name="Tick" type="TICK">
    The passing of time. Timers fire on nothing else.
    <time name="due" required="true">
      Timers due by this time fire. The ports had read their sockets since then, so silence up to it is real.
    </time>
  </message>

  <message name="TakeSnapshot" type="SNAPSHOT">
    An operator asks for a snapshot. It changes nothing in the engine.
    <text name="operator" required="true"/>
  </message>

  <message name="EndDay" type="END_DAY">
    It is midnight in New York. Sessions end, and a venue that is always open expires what another would at its close.
    <text name="next" required="true">The date of the day that follows.</text>
  </message>

  <message name="Roll" type="ROLL">
    A day's last input. The state after it is the next day's opening snapshot.
    <text name="next" required="true">The date that names that day's folder.</text>
  </message>

  <message name="DiskSpace" type="DISK_SPACE">
    The journal's disk has run low, or has room again. While it is low, members can only take interest away.
    <bool name="low"/>
  </message>

  <message name="SetZone" type="SET_ZONE">
    A time zone's offsets as the exchange knew them, so that a replay does not depend on what its reader knows.
    <text name="name" required="true"/>
    <texts name="offsets" required="true">
      Each is an instant, in order, with the offset that holds from then on: `2030-03-10T03:00-04:00`.
    </texts>
  </message>

  <message name="Reload" type="RELOAD">
    The exchange file has been read again. The definitions that follow are its differences.
    <text name="operator" required="true">Empty unless an operator asked for it.</text>
    <texts name="users">
      The console's users, each a name, a role and any firm with spaces between. After them, and after a dash each, come
      the fingerprints of the passwords and tokens that have ended.
    </texts>
  </message>

  <message name="Login" extends="PortInput" type="LOGIN">
    A member whose password was right asks for a session.
    <duration name="timeout">How long a silence ends this session, if the member gave one.</duration>
  </message>

  <message name="Heartbeat" extends="PortInput" type="HEARTBEAT">
    A message that says only that the member is there.
  </message>

  <message name="Logout" extends="PortInput" type="LOGOUT">
    The member ends its session.
  </message>

  <message name="Drop" type="DROP">
    A port's socket closed without a logout.
    <name name="port" of="PORT" required="true"/>
  </message>

  <message name="Refusal" extends="PortInput" type="REFUSAL">
    A request that the port could not translate. It is journaled so that its reject can be sent again.
    <id name="id" fresh="true"/>
    <word name="reason" of="RejectReason" default="BAD_REQUEST"/>
    <text name="text"/>
    <bytes name="message">As much of the request as its reject must repeat, in the port's own notation.</bytes>
    <count name="code">The protocol's own code for the reason.</count>
    <id name="replaces">The order that a refused replace named, which on OTTO is then cancelled.</id>
    <name name="identifier" of="IDENTIFIER">Whose order the replace took that one to be.</name>
  </message>

  <message name="FixSent" type="FIX_SENT">
    What a FIX port has sent. With the events, this fixes every report's number, and which reports its member still
    lacks.
    <name name="port" of="PORT"/>
    <count name="msgSeqNum">That a session message has used, or 0 if none has been sent.</count>
    <number name="reports">How many of the day's reports to this port came before it.</number>
    <count name="received">The last incoming MsgSeqNum that the port had dealt with.</count>
    <name name="market" of="MARKET">In place of a port, for a session on which we route.</name>
    <number name="owed">How many of the last of those reports the member is not known to have.</number>
    <number name="repeated">After a reset, how many of the reports that follow had numbers before it.</number>
    <bytes name="carried">
      In place of all those, before a roll: a fill that the member has not been sent, for the next day to send.
    </bytes>
  </message>

  <message name="SetTimeout" type="SET_TIMEOUT">
    Operations set a port's timeout, from its next session on (L6).
    <name name="port" of="PORT" required="true"/>
    <duration name="timeout" required="true"/>
    <text name="operator" required="true"/>
  </message>

  <message name="Subscribe" extends="PortInput" type="SUBSCRIBE">
    Chooses a session's optional notifications. It is journaled because it changes what the port's stream holds.
    <id name="id" fresh="true"/>
    <name name="identifier" of="IDENTIFIER"/>
    <text name="letters">As the port's protocol names them.</text>
    <bytes name="memo">As on an order.</bytes>
  </message>

  <message name="OrderStatus" extends="PortInput" type="ORDER_STATUS">
    Asks what has become of an order. It changes nothing, and is journaled because its answer is in the port's stream.
    <id name="id" required="true"/>
    <bytes name="memo">
      As much of the request as its answer must repeat if there is no such order, in the port's own notation.
    </bytes>
  </message>

  <message name="NewOrder" extends="PortInput" type="ORDER">
    A limit or market order.
    <id name="id" required="true" fresh="true"/>
    <name name="identifier" of="IDENTIFIER">The port's first identifier, if absent.</name>
    <name name="series" of="SERIES" required="true"/>
    <word name="side" of="Side" default="BUY" required="true"/>
    <count name="qty" required="true"/>
    <price name="price">Absent for a market order.</price>
    <word name="tif" of="TimeInForce" default="DAY"/>
    <optionalWord name="capacity" of="Capacity">
      If absent, customer for a mnemonic and market maker for a badge.
    </optionalWord>
    <bytes name="memo">
      What the port must echo or pass to clearing, in the port's own notation. The engine does not read it.
    </bytes>
    <seldom>
      <flag name="flash" default="true">False to opt out of the Flash auction, which a customer may not.</flag>
      <flag name="route" default="true"/>
      <flag name="sweep">Routed at once, with no Flash, and IOC whatever its time in force says.</flag>
      <flag name="iso">An intermarket sweep order: its sender has taken the better away quotes itself.</flag>
      <flag name="allOrNone"/>
      <text name="user">Who typed it, on an order ticket.</text>
      <price name="stop">It waits, unseen, until the market here reaches this.</price>
      <text name="expires">The last date of a GTD order.</text>
      <count name="display">Makes it a reserve order, which shows this much at a time.</count>
      <count name="displayLow">If this is given, each refill is drawn from here to `displayHigh`.</count>
      <count name="displayHigh"/>
      <flag name="refillAlways">After every trade, and not only when the display is used up.</flag>
      <name name="preferred" of="IDENTIFIER">The badge of its Preferred Market Maker.</name>
      <optionalWord name="addLiquidity" of="AddLiquidity"/>
      <count name="minQty">On NOM, the least that it must trade at once.</count>
      <flag name="block">
        It is for a Block auction, whose announcement leaves out what the fields that begin with "hide" say.
      </flag>
      <flag name="hidePrice"/>
      <flag name="hideQty"/>
      <flag name="hideSide"/>
    </seldom>
  </message>

  <message name="CancelOrder" extends="PortInput" type="CANCEL">
    Cancels what is left of an order that the same port entered.
    <id name="id" required="true"/>
    <id name="requestId">The request's own id, where the protocol has one.</id>
    <name name="series" of="SERIES">If given, this and the side must be the order's.</name>
    <optionalWord name="side" of="Side"/>
    <name name="identifier" of="IDENTIFIER">If given, it must be the order's.</name>
    <text name="user">As on an order.</text>
    <items name="legs" of="Leg">If given, they must be a complex order's own, in any order.</items>
  </message>

  <message name="ReplaceOrder" extends="PortInput" type="REPLACE">
    Changes an order and gives it a new id. A lower quantity at the same price keeps its place in the queue.
    <id name="id" required="true"/>
    <id name="newId" required="true" fresh="true"/>
    <count name="qty" required="true">The new total, fills included.</count>
    <price name="price">Absent to make it a market order.</price>
    <seldom>
      <optionalWord name="tif" of="TimeInForce">Unchanged if absent.</optionalWord>
      <name name="series" of="SERIES">If given, this, the side and the capacity must be the order's.</name>
      <optionalWord name="side" of="Side"/>
      <optionalWord name="capacity" of="Capacity"/>
      <bytes name="memo">As on an order.</bytes>
      <word name="route" of="Election" default="UNSET">Unchanged if unset.</word>
      <flag name="iso">The new price needs a new sweep of the away markets, so this is never carried over.</flag>
      <name name="identifier" of="IDENTIFIER">If given, it must be the order's.</name>
      <price name="stop">A stop order that is still waiting must be given this again.</price>
      <text name="expires">This and the display are unchanged if absent.</text>
      <count name="display"/>
      <flag name="addsLiquidity">If set, the order must be add-liquidity-only already.</flag>
      <items name="legs" of="Leg">If given, they must be a complex order's own, in any order.</items>
      <word name="dntt" of="Election" default="UNSET">For a complex order. Unchanged if unset.</word>
    </seldom>
  </message>

  <message name="NewQuote" extends="PortInput" type="QUOTE">
    A badge's two-sided quote in a series, which replaces its last. A side with no size is withdrawn.
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES" required="true"/>
    <price name="bid"/>
    <count name="bidQty"/>
    <price name="ask"/>
    <count name="askQty"/>
  </message>

  <message name="Response" extends="PortInput" type="RESPONSE">
    Hidden interest against an auction. It takes the place of the port's last response to that auction.
    <id name="id" required="true" fresh="true"/>
    <name name="identifier" of="IDENTIFIER"/>
    <count name="auction" required="true"/>
    <count name="qty" required="true"/>
    <price name="price" required="true"/>
    <optionalWord name="capacity" of="Capacity"/>
    <name name="series" of="SERIES">If given, this must be the auction's, and the side must be its opposite.</name>
    <optionalWord name="side" of="Side"/>
    <bytes name="memo">As on an order.</bytes>
    <text name="user">As on an order.</text>
  </message>

  <message name="MassCancel" extends="PortInput" type="MASS_CANCEL">
    Cancels the orders that this port entered for one identifier.
    <id name="id" fresh="true"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="underlying" of="CLASS">
      These three narrow it, if given. A series does not stand for the strategies that it is a leg of.
    </name>
    <name name="series" of="SERIES"/>
    <count name="strategy"/>
    <flag name="simple" default="true">False to spare the single-leg orders.</flag>
    <flag name="complex" default="true">False to spare the complex orders.</flag>
  </message>

  <message name="QuoteBlock" extends="PortInput" type="QUOTE_BLOCK">
    One badge's quotes in many series. Each is accepted or rejected on its own, in order.
    <item name="Entry" busy="true">
      One quote of a block.
      <name name="series" of="SERIES" required="true"/>
      <price name="bid"/>
      <count name="bidQty"/>
      <price name="ask"/>
      <count name="askQty"/>
      <number name="quoteId">The market maker's own name for it, which its executions repeat.</number>
    </item>
    <name name="identifier" of="IDENTIFIER"/>
    <items name="quotes" of="Entry" required="true"/>
    <bytes name="memo">As on an order.</bytes>
  </message>

  <message name="PurgeQuotes" extends="PortInput" type="PURGE_QUOTES">
    A market maker removes its own quotes.
    <name name="identifier" of="IDENTIFIER"/>
    <name name="underlying" of="CLASS">All that the port covers, if absent.</name>
    <bytes name="memo">As on an order.</bytes>
  </message>

  <message name="ResumeQuoting" extends="PortInput" type="RESUME_QUOTING">
    A market maker asks to quote again after a purge. That lifts what its quote limits did, and never the Kill Switch.
    <name name="identifier" of="IDENTIFIER"/>
    <name name="underlying" of="CLASS">All that the port covers, if absent.</name>
    <bytes name="memo">As on an order.</bytes>
  </message>

  <message name="OpeningSweep" extends="PortInput" type="OPENING_SWEEP">
    A market maker's order for the opening alone. It replaces the badge's last on that side at that price.
    <id name="id" required="true" fresh="true"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES" required="true"/>
    <word name="side" of="Side" default="BUY" required="true"/>
    <count name="qty" required="true"/>
    <price name="price" required="true"/>
    <bytes name="memo">As on an order.</bytes>
  </message>

  <message name="Cross" extends="PortInput">
    An agency order and a counter-side for all of it. Its type says which auction or cross it is for.
    <variant name="pim" type="PIM"/>
    <variant name="facilitation" type="FACILITATION"/>
    <variant name="solicitation" type="SOLICITATION"/>
    <variant name="customerCross" type="CUSTOMER_CROSS"/>
    <variant name="qcc" type="QCC">A Qualified Contingent Cross.</variant>
    <id name="id" required="true" fresh="true"/>
    <id name="counterId" required="true"/>
    <name name="identifier" of="IDENTIFIER"/>
    <name name="series" of="SERIES" required="true"/>
    <word name="side" of="Side" default="BUY" required="true">The agency order's.</word>
    <count name="qty" required="true"/>
    <price name="price" required="true"/>
    <word name="capacity" of="Capacity" default="CUSTOMER"/>
    <optionalWord name="counterCapacity" of="Capacity">
      If absent, customer in a customer cross and otherwise firm.
    </optionalWord>
    <flag name="autoMatch">The counter-side matches better prices, as far as the limit if there is one.</flag>
    <price name="autoMatchLimit"/>
    <count name="waive">How many points of its 40% the counter-side gives up.</count>
    <flag name="iso"/>
    <bytes name="memo">As on an order, for each side.</bytes>
    <bytes name="counterMemo"/>
  </message>

  <message name="SetQuoteLimit" extends="PortInput" type="SET_QUOTE_LIMIT">
    A market maker sets its own quote limits in a class, in place of any that are defined for it.
    <name name="identifier" of="IDENTIFIER"/>
    <name name="underlying" of="CLASS" required="true"/>
    <duration name="window" required="true"/>
    <count name="percentage"/>
    <count name="volume"/>
    <count name="delta"/>
    <count name="vega"/>
    <bytes name="memo">As on an order.</bytes>
  </message>

  <message name="NewComplexOrder" extends="PortInput" type="COMPLEX_ORDER">
    An order for a strategy, whose legs trade together. It gives either the legs or a listed strategy's number.
    <id name="id" required="true" fresh="true"/>
    <name name="identifier" of="IDENTIFIER">The port's first identifier, if absent.</name>
    <word name="side" of="Side" default="BUY" required="true">
      A buy trades the legs as they are given, and a sell the reverse.
    </word>
    <count name="qty" required="true">In units of the strategy.</count>
    <price name="price">The net price of a unit, which may be zero or negative. Absent for a market order.</price>
    <items name="legs" of="Leg"/>
    <count name="strategy"/>
    <word name="tif" of="TimeInForce" default="DAY"/>
    <optionalWord name="capacity" of="Capacity">These four are as on an order.</optionalWord>
    <bytes name="memo"/>
    <text name="expires"/>
    <flag name="allOrNone"/>
    <flag name="dntt">Do not trade through: no leg may trade at a worse price than an away market's.</flag>
    <text name="user">Who typed it, if it came from the console.</text>
  </message>

  <message name="AddStrategy" extends="PortInput" type="ADD_STRATEGY">
    Lists a strategy without an order, for a member that needs its number.
    <id name="id" fresh="true"/>
    <name name="identifier" of="IDENTIFIER"/>
    <items name="legs" of="Leg" required="true"/>
    <name name="underlying" of="CLASS">If given, it must be the legs' class.</name>
  </message>

  <message name="AwayQuote" type="AWAY_QUOTE">
    Another exchange's best bid and offer in a series, in place of its last. A side with no size is absent.
    <name name="market" of="MARKET" required="true"/>
    <name name="series" of="SERIES" required="true"/>
    <price name="bid"/>
    <count name="bidQty"/>
    <price name="ask"/>
    <count name="askQty"/>
  </message>

  <message name="RouteResult" type="ROUTE_RESULT">
    What an away market did with a routed piece. What it did not fill comes back.
    <count name="route" required="true"/>
    <count name="filled" required="true"/>
    <price name="price">The price it was routed at, if absent.</price>
    <flag name="partial">More is to come, so nothing comes back yet.</flag>
    <text name="operator">Who settled it by hand, if the market never answered.</text>
    <name name="market" of="MARKET">If it came over a link, that market and the MsgSeqNum that it used up.</name>
    <count name="msgSeqNum"/>
  </message>

  <message name="AwayMarketDown" type="AWAY_MARKET_DOWN">
    The link to an away market is lost, so its quotes are withdrawn. Pieces that are out there stay out.
    <name name="market" of="MARKET" required="true"/>
  </message>

  <message name="Kill" extends="PortInput" type="KILL">
    A port's Kill Switch request, for one identifier's orders (K1).
    <name name="identifier" of="IDENTIFIER">The port's first identifier, if absent.</name>
    <id name="id" fresh="true"/>
    <bytes name="memo">As on an order.</bytes>
    <text name="user">As on an order.</text>
  </message>

  <message name="ConsoleKill" type="CONSOLE_KILL">
    A Kill Switch request from the console, for identifiers or a group (K2).
    <name name="member" of="MEMBER" required="true"/>
    <name name="venue" of="VENUE" required="true"/>
    <names name="identifiers" of="IDENTIFIER"/>
    <text name="group"/>
    <flag name="orders"/>
    <flag name="quotes"/>
    <text name="operator">When staff pull it for a member (K9), who they are and who called.</text>
    <text name="caller"/>
    <text name="user">The member's own console user, when it pulls the switch itself.</text>
  </message>

  <message name="Reentry" type="REENTRY">
    Staff lift an identifier's Kill Switch block, after a call (K8).
    <name name="venue" of="VENUE" required="true"/>
    <name name="identifier" of="IDENTIFIER" required="true"/>
    <text name="operator" required="true"/>
    <text name="caller" required="true"/>
  </message>

  <message name="SetPhase" type="SET_PHASE">
    Operations move a venue to another phase, until its schedule next moves it.
    <name name="venue" of="VENUE" required="true"/>
    <word name="phase" of="Phase" default="TRADING" required="true"/>
    <text name="operator" required="true"/>
  </message>

  <message name="Halt">
    Operations halt a class or a series. Its type says whether this begins the halt or ends it.
    <variant name="begin" type="HALT"/>
    <variant name="end" type="REOPEN"/>
    <name name="venue" of="VENUE">Every venue, if absent.</name>
    <name name="underlying" of="CLASS"/>
    <name name="series" of="SERIES"/>
    <flag name="limitState">
      Not a halt, but the underlying's limit-up or limit-down state: market orders are refused, and stops wait.
    </flag>
    <text name="operator" required="true"/>
  </message>

  <message name="DefineVenue" extends="Definition" type="DEFINE_VENUE" lists="VENUE">
    An exchange that this engine hosts.
    <word name="rulebook" of="Rulebook" default="ISE" required="true"/>
    <duration name="flash"/>
    <price name="nonPennyRange">
      The Acceptable Trade Range amount for each category; where absent there is no range.
    </price>
    <price name="pennyRange"/>
    <price name="allPennyRange"/>
    <duration name="auction">How long a PIM, Facilitation, Solicitation or Block lasts.</duration>
    <price name="openingRange">How far beyond the best bid and offer a series may open.</price>
    <text name="zone">Of its schedule, whose times are from midnight there. With none it is always open.</text>
    <duration name="preOpen"/>
    <duration name="open"/>
    <duration name="close"/>
    <texts name="holidays"/>
    <texts name="earlyCloses">Each is a date and a time: `2030-11-29T13:00`.</texts>
  </message>

  <message name="DefineMarket" extends="Definition" type="DEFINE_MARKET" lists="MARKET">
    An away market.
    <count name="rank">Among markets at one price, the lowest rank is routed to first.</count>
  </message>

  <message name="DefineCrossMarket" extends="Definition" type="DEFINE_CROSS_MARKET" lists="CROSS_MARKET">
    The venues that share their Kill Switch.
    <texts name="venues"/>
  </message>

  <message name="DefineClass" extends="Definition" type="DEFINE_CLASS" lists="CLASS">
    The options on one underlying, listed on every venue.
    <word name="ticks" of="Ticks" default="NON_PENNY" required="true"/>
    <count name="priceLevels">
      Price Level Protection: how many prices a complex order may trade at on one leg. 5 if absent.
    </count>
    <count name="leggingLegs">
      The most legs that a complex order may have and still trade with the single-leg books. 4 if absent.
    </count>
  </message>

  <message name="DefineSeries" extends="Definition" type="DEFINE_SERIES" lists="SERIES">
    A series, named by its unpadded OSI symbol.
    <text name="underlying" required="true"/>
  </message>

  <message name="DefineClearingMember" extends="Definition" type="DEFINE_CLEARING_MEMBER" lists="CLEARING_MEMBER">
    A firm that clears for members.
    <bool name="notifyReentry"/>
  </message>

  <message name="DefineMember" extends="Definition" type="DEFINE_MEMBER" lists="MEMBER">
    A member firm.
    <text name="clearing"/>
    <word name="selfTrade" of="SelfTrade" default="BADGE"/>
    <count name="maxOrders">The most live orders that it may have; a million, if absent.</count>
  </message>

  <message name="DefineIdentifier" extends="Definition" type="DEFINE_IDENTIFIER" lists="IDENTIFIER">
    A name that a member trades under: a mnemonic for order flow, or a badge for market making.
    <text name="member" required="true"/>
    <flag name="badge"/>
    <texts name="venues" required="true"/>
  </message>

  <message name="DefineGroup" extends="Definition" type="DEFINE_GROUP" lists="GROUP">
    Identifiers of one member that one Kill Switch request can name. Its name is `MEMBER/group`.
    <texts name="identifiers" required="true"/>
  </message>

  <message name="DefinePort" extends="Definition" type="DEFINE_PORT" lists="PORT">
    A member's way in to one venue.
    <text name="member" required="true"/>
    <word name="protocol" of="Protocol" default="FIX" required="true"/>
    <text name="venue" required="true"/>
    <texts name="identifiers" required="true">The first is the default.</texts>
    <texts name="underlyings">On SQF, the classes that the port quotes and watches; all, if empty.</texts>
    <word name="cancelOnDisconnect" of="Election" default="UNSET"/>
  </message>

  <message name="SetElection" extends="Definition" type="SET_ELECTION" lists="PORT">
    Operations record whether a port's orders go when it is lost (L3). Its name is the port's.
    <word name="cancelOnDisconnect" of="Election" default="UNSET" required="true"/>
  </message>

  <message name="SetTradeRange" extends="Definition" type="SET_TRADE_RANGE" lists="VENUE">
    Operations set one category's trade range, for orders that come after (R2). Its name is the venue's.
    <word name="category" of="Ticks" default="NON_PENNY" required="true"/>
    <price name="amount">Absent for no range.</price>
  </message>

  <message name="DefinePrimary" extends="Definition" type="DEFINE_PRIMARY" lists="PRIMARY_MARKET_MAKER">
    A class's Primary Market Maker on a venue. Its name is `CLASS/VENUE`.
    <text name="badge" required="true"/>
  </message>

  <message name="DefineLimit" extends="Definition" type="DEFINE_LIMIT" lists="LIMIT">
    A market-wide limit on a member's orders, contracts or purges in a rolling window. Its name is `MEMBER/limit`.
    <word name="counts" of="Measure" default="ORDERS" required="true"/>
    <count name="max" required="true"/>
    <duration name="window" required="true"/>
    <texts name="identifiers">Those that it counts together, and blocks together; all of the member's, if empty.</texts>
    <texts name="venues">All that are under the ise rulebook, if empty.</texts>
    <flag name="cancel">Passing it cancels open orders, as well as blocking new ones.</flag>
  </message>

  <message name="DefineQuoteLimit" extends="Definition" type="DEFINE_QUOTE_LIMIT" lists="QUOTE_LIMIT">
    A badge's four quote limits, for each class on each venue. Its name is `BADGE`, or `BADGE/CLASS` for one class.
    <duration name="window" required="true"/>
    <count name="percentage">A limit of 0 does not apply.</count>
    <count name="volume"/>
    <count name="delta"/>
    <count name="vega"/>
  </message>
</messages>
