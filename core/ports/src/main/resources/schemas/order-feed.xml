<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nasdaq ISE's Order Feed 1.01. Prices have four decimals, and a strike has eight.

  A message's semanticType lists the letters that may begin it. One with none is an entry that follows another message's
  own fields. Text is padded with spaces on the right. SBE requires a messageHeader, which is never sent.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="org.breakwater.ports.schema.orderfeed" id="5" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="Alpha6"><type name="text" primitiveType="char" length="6"/></composite>
    <composite name="Alpha13"><type name="text" primitiveType="char" length="13"/></composite>
    <composite name="Timestamp" description="Nanoseconds since midnight in New York, in six bytes">
      <type name="high" primitiveType="uint16"/>
      <type name="low" primitiveType="uint32"/>
    </composite>
  </types>

  <sbe:message name="SystemEvent" id="1" semanticType="S">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="Timestamp"/>
    <field name="eventCode" id="3" type="char" description="O first message, S orders are taken, Q opening, N close, E closed, C last message"/>
    <field name="year" id="4" type="uint16" description="In full"/>
    <field name="month" id="5" type="uint8"/>
    <field name="day" id="6" type="uint8"/>
    <field name="majorVersion" id="7" type="uint8"/>
    <field name="subVersion" id="8" type="uint8"/>
  </sbe:message>

  <sbe:message name="Directory" id="2" semanticType="D">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="Timestamp"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="symbol" id="4" type="Alpha6"/>
    <field name="year" id="5" type="uint8" description="Its last two digits"/>
    <field name="month" id="6" type="uint8"/>
    <field name="day" id="7" type="uint8"/>
    <field name="strike" id="8" type="uint64"/>
    <field name="optionType" id="9" type="char" description="C call, P put"/>
    <field name="source" id="10" type="uint8"/>
    <field name="underlying" id="11" type="Alpha13"/>
    <field name="tradingType" id="12" type="char"/>
    <field name="contractSize" id="13" type="uint16"/>
    <field name="closingType" id="14" type="char" description="N normal hours"/>
    <field name="tradable" id="15" type="char" description="Y, or N once it is withdrawn"/>
    <field name="mpv" id="16" type="char" description="E penny everywhere, P penny below 3.00, S scaled"/>
    <field name="closingOnly" id="17" type="char"/>
  </sbe:message>

  <sbe:message name="TradingAction" id="3" semanticType="H">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="Timestamp"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="tradingState" id="4" type="char" description="H halted, T not halted"/>
  </sbe:message>

  <sbe:message name="SecurityOpen" id="4" semanticType="O">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="Timestamp"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="openState" id="4" type="char" description="Y open, N shut"/>
  </sbe:message>

  <sbe:message name="Imbalance" id="5" semanticType="N">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="Timestamp"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="paired" id="4" type="uint32"/>
    <field name="side" id="5" type="char" description="B buy, S sell"/>
    <field name="price" id="6" type="int32"/>
    <field name="volume" id="7" type="uint32"/>
  </sbe:message>

  <sbe:message name="Auction" id="6" semanticType="A">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="Timestamp"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="auctionId" id="4" type="uint32"/>
    <field name="orderType" id="5" type="char" description="L limit, M market"/>
    <field name="side" id="6" type="char" description="B bid, A ask, a space if it is not disclosed"/>
    <field name="price" id="7" type="int32"/>
    <field name="size" id="8" type="uint32"/>
    <field name="execFlag" id="9" type="char" description="A all or none, or else N"/>
    <field name="capacity" id="10" type="char" description="C customer, D professional, B or K broker-dealer, F or E firm, M market maker, N away market maker"/>
    <field name="owner" id="11" type="Alpha6"/>
    <field name="giveUp" id="12" type="Alpha6"/>
    <field name="cmta" id="13" type="Alpha6"/>
    <field name="auctionEvent" id="14" type="char" description="S start, E end"/>
    <field name="auctionType" id="15" type="char" description="F Flash, B Block, P PIM, C Facilitation, S Solicitation"/>
    <field name="responses" id="16" type="uint8"/>
  </sbe:message>
</sbe:messageSchema>
