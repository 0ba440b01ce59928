<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nasdaq's Top of Market, Trade and Spread feeds 2.1, the messages that Depth of Market shares with them, and MoldUDP64's
  header. Prices have four decimals, and two in a short form.

  A message's semanticType lists the letters that may begin it. One with none is an entry that follows another message's
  own fields. Text is padded with spaces on the right. SBE requires a messageHeader, which is never sent.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="org.breakwater.ports.schema.feeds" id="3" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="Alpha8"><type name="text" primitiveType="char" length="8"/></composite>
    <composite name="Alpha10"><type name="text" primitiveType="char" length="10"/></composite>
    <composite name="Alpha13"><type name="text" primitiveType="char" length="13"/></composite>
    <type name="Zeros16" primitiveType="uint8" length="16"/>
    <composite name="Head" description="Begins each message about an instrument">
      <type name="tracking" primitiveType="uint16"/>
      <type name="timestamp" primitiveType="uint64" description="Nanoseconds since midnight in New York"/>
      <type name="instrumentId" primitiveType="uint32"/>
    </composite>
    <composite name="OptionName" description="An option">
      <ref name="symbol" type="Alpha8"/>
      <type name="year" primitiveType="uint8" description="Its last two digits"/>
      <type name="month" primitiveType="uint8"/>
      <type name="day" primitiveType="uint8"/>
      <type name="strike" primitiveType="int32"/>
      <type name="optionType" primitiveType="char" description="C call, P put"/>
    </composite>
  </types>

  <sbe:message name="MoldHeader" id="1" description="Begins a downstream packet, and is the whole of a request">
    <field name="session" id="1" type="Alpha10"/>
    <field name="sequence" id="2" type="int64"/>
    <field name="count" id="3" type="uint16"/>
  </sbe:message>

  <!-- On several feeds -->

  <sbe:message name="SystemEvent" id="2" semanticType="S">
    <field name="messageType" id="1" type="char"/>
    <field name="tracking" id="2" type="uint16"/>
    <field name="timestamp" id="3" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="eventCode" id="4" type="char" description="O first message, S orders are taken, Q opening, N close, E closed, C last message"/>
  </sbe:message>

  <sbe:message name="Directory" id="3" semanticType="m">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="option" id="3" type="OptionName"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="closingType" id="5" type="char" description="N normal hours"/>
    <field name="tradable" id="6" type="char" description="Y, or N once it is withdrawn"/>
    <field name="mpv" id="7" type="char" description="E penny everywhere, P penny below 3.00, S scaled"/>
    <field name="reserved" id="8" type="Zeros16"/>
  </sbe:message>

  <sbe:message name="TradingAction" id="4" semanticType="H">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="tradingState" id="3" type="char" description="I before the opening, O opening, R reopening, T trading, H halted, X closed"/>
  </sbe:message>

  <sbe:message name="Trade" id="5" semanticType="R">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="crossId" id="3" type="uint32"/>
    <field name="condition" id="4" type="char" description="I electronic, S intermarket sweep, J reopening, a exposed cross, b the same as a sweep, c cross, d the same as a sweep, f complex against complex, j complex against single legs"/>
    <field name="price" id="5" type="int32"/>
    <field name="volume" id="6" type="uint32"/>
    <field name="reserved" id="7" type="Zeros16"/>
  </sbe:message>

  <sbe:message name="BrokenTrade" id="6" semanticType="X">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="crossId" id="3" type="uint32"/>
    <field name="price" id="4" type="int32"/>
    <field name="volume" id="5" type="uint32"/>
  </sbe:message>

  <!-- Top of Market -->

  <sbe:message name="ShortQuote" id="7" semanticType="q b a" description="A ShortTop follows for each side: both after q, the bid after b, the ask after a">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="condition" id="3" type="char" description="A space if it is regular, X if the ask is not firm, Y if the bid is not"/>
  </sbe:message>

  <sbe:message name="ShortTop" id="8">
    <field name="marketSize" id="1" type="uint16"/>
    <field name="price" id="2" type="uint16"/>
    <field name="size" id="3" type="uint16"/>
    <field name="customerSize" id="4" type="uint16"/>
    <field name="professionalSize" id="5" type="uint16"/>
  </sbe:message>

  <sbe:message name="LongQuote" id="9" semanticType="Q B A" description="A LongTop follows for each side: both after Q, the bid after B, the ask after A">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="condition" id="3" type="char" description="A space if it is regular, X if the ask is not firm, Y if the bid is not"/>
  </sbe:message>

  <sbe:message name="LongTop" id="10">
    <field name="marketSize" id="1" type="uint32"/>
    <field name="price" id="2" type="uint32"/>
    <field name="size" id="3" type="uint32"/>
    <field name="customerSize" id="4" type="uint32"/>
    <field name="professionalSize" id="5" type="uint32"/>
  </sbe:message>

  <!-- The Spread Feed -->

  <sbe:message name="Strategy" id="11" semanticType="s" description="A StrategyLeg follows for each leg">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="strategyType" id="3" type="char" description="V vertical, T calendar, F butterfly, B box, U other"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="reserved" id="5" type="Zeros16"/>
    <field name="numLegs" id="6" type="uint8"/>
  </sbe:message>

  <sbe:message name="StrategyLeg" id="12">
    <field name="instrumentId" id="1" type="uint32"/>
    <field name="option" id="2" type="OptionName"/>
    <field name="side" id="3" type="char" description="B buy, S sell"/>
    <field name="ratio" id="4" type="uint32"/>
  </sbe:message>

  <sbe:message name="SpreadQuote" id="13" semanticType="E c d" description="A SpreadTop follows for each side: both after E, the bid after c, the ask after d">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="condition" id="3" type="char" description="A space if it is regular, X if the ask is not firm, Y if the bid is not"/>
  </sbe:message>

  <sbe:message name="SpreadTop" id="14">
    <field name="marketSize" id="1" type="uint32"/>
    <field name="price" id="2" type="int32"/>
    <field name="size" id="3" type="uint32"/>
    <field name="customerSize" id="4" type="uint32"/>
    <field name="professionalSize" id="5" type="uint32"/>
    <field name="dnttSize" id="6" type="uint32"/>
    <field name="dnttMarketSize" id="7" type="uint32"/>
  </sbe:message>
</sbe:messageSchema>
