<?xml version="1.0" encoding="UTF-8"?>
<!--
  SQF 9.0, Nasdaq's Specialized Quote Interface, as SoupBinTCP carries it. Prices have four decimals.

  A message's semanticType lists the letters that may begin it. One with none is an entry that follows another message's
  own fields. Text is padded with spaces on the right. SBE requires a messageHeader, which is never sent.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="org.breakwater.ports.schema.sqf" id="2" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="Alpha4"><type name="text" primitiveType="char" length="4"/></composite>
    <composite name="Alpha8"><type name="text" primitiveType="char" length="8"/></composite>
    <composite name="Alpha13"><type name="text" primitiveType="char" length="13"/></composite>
    <composite name="Alpha24"><type name="text" primitiveType="char" length="24"/></composite>
    <type name="Zeros8" primitiveType="uint8" length="8"/>
    <type name="Zeros9" primitiveType="uint8" length="9"/>
    <type name="Zeros14" primitiveType="uint8" length="14"/>
    <type name="Zeros16" primitiveType="uint8" length="16"/>
    <type name="Zeros24" primitiveType="uint8" length="24"/>
    <type name="Zeros32" primitiveType="uint8" length="32"/>
    <type name="Zeros34" primitiveType="uint8" length="34"/>
    <type name="Type" primitiveType="char" length="2"/>
    <composite name="Time" description="Since midnight in New York">
      <type name="seconds" primitiveType="uint32"/>
      <type name="nanoseconds" primitiveType="uint32"/>
    </composite>
    <composite name="QuoteSides" description="One quote">
      <type name="instrumentId" primitiveType="uint32"/>
      <type name="bidPrice" primitiveType="int32"/>
      <type name="bidSize" primitiveType="uint32"/>
      <type name="askPrice" primitiveType="int32"/>
      <type name="askSize" primitiveType="uint32"/>
      <type name="reentryIndicator" primitiveType="char" description="N or R"/>
    </composite>
    <composite name="Fill" description="One execution">
      <type name="auctionId" primitiveType="uint32"/>
      <type name="price" primitiveType="int32"/>
      <type name="side" primitiveType="char" description="B buy, S sell"/>
      <type name="contracts" primitiveType="uint32"/>
      <type name="liquidity" primitiveType="uint8"/>
      <type name="crossId" primitiveType="uint32"/>
      <type name="matchId" primitiveType="uint32"/>
    </composite>
  </types>

  <!-- The market maker's messages -->

  <sbe:message name="QuoteBlock" id="1" semanticType="QA Qa QM Qm QD Qd" description="Quotes follow: short after A, long after M, complex after D. A small letter asks for the detailed reply">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="sentTimestamp" id="4" type="int64"/>
    <field name="quoteCount" id="5" type="uint16"/>
  </sbe:message>

  <sbe:message name="ShortQuote" id="2">
    <field name="sides" id="1" type="QuoteSides"/>
  </sbe:message>

  <sbe:message name="LongQuote" id="3">
    <field name="quoteId" id="1" type="int64"/>
    <field name="sides" id="2" type="QuoteSides"/>
  </sbe:message>

  <sbe:message name="ComplexQuote" id="4" description="It is always refused">
    <field name="rest" id="1" type="Zeros34"/>
  </sbe:message>

  <sbe:message name="Purge" id="5" semanticType="Pu">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="sentTimestamp" id="4" type="int64"/>
    <field name="underlying" id="5" type="Alpha13"/>
    <field name="instrumentType" id="6" type="char" description="S or O simple"/>
  </sbe:message>

  <sbe:message name="Reentry" id="6" semanticType="RU">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="instrumentType" id="5" type="char" description="S or O simple"/>
  </sbe:message>

  <sbe:message name="Msar" id="7" semanticType="SB" description="A Market Sweep or an Auction Response">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="msarType" id="5" type="char" description="A auction response, M Opening Sweep"/>
    <field name="auctionId" id="6" type="uint32"/>
    <field name="price" id="7" type="int32"/>
    <field name="side" id="8" type="char" description="B buy, S sell"/>
    <field name="contracts" id="9" type="uint32"/>
  </sbe:message>

  <sbe:message name="Parameters" id="8" semanticType="AE">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="instrumentType" id="4" type="char" description="S or O simple"/>
    <field name="underlying" id="5" type="Alpha13"/>
    <field name="interval" id="6" type="uint16"/>
    <field name="percentage" id="7" type="uint16"/>
    <field name="cumQty" id="8" type="uint32"/>
    <field name="delta" id="9" type="uint32"/>
    <field name="vega" id="10" type="uint32"/>
    <field name="reserved" id="11" type="Zeros32"/>
  </sbe:message>

  <sbe:message name="Subscribe" id="9" semanticType="AB">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="subscription" id="4" type="Alpha24"/>
  </sbe:message>

  <sbe:message name="ComplexMsar" id="10" semanticType="SX" description="It is always refused">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="rest" id="4" type="Zeros24"/>
  </sbe:message>

  <sbe:message name="AddComplex" id="11" semanticType="AC" description="It is always refused. Legs follow">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="rest" id="4" type="Zeros14"/>
  </sbe:message>

  <sbe:message name="ActiveLimit" id="12" semanticType="AG RG" description="It is always refused">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="value" id="5" type="uint32"/>
  </sbe:message>

  <!-- The exchange's messages -->

  <sbe:message name="BlockReply" id="13" semanticType="QS Qs" description="A QuoteStatus follows for each quote, and in Qs a SideNumbers after each">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="sentTimestamp" id="4" type="int64"/>
    <field name="statusCode" id="5" type="char" description="A space if it is accepted"/>
    <field name="quoteCount" id="6" type="uint16"/>
    <field name="validQuoteCount" id="7" type="uint16"/>
  </sbe:message>

  <sbe:message name="QuoteStatus" id="14">
    <field name="statusCode" id="1" type="char" description="A space if it is accepted"/>
    <field name="sequence" id="2" type="uint64"/>
  </sbe:message>

  <sbe:message name="SideNumbers" id="15">
    <field name="bidSequence" id="1" type="uint64"/>
    <field name="askSequence" id="2" type="uint64"/>
  </sbe:message>

  <sbe:message name="PurgeReply" id="16" semanticType="Pr">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="sentTimestamp" id="4" type="int64"/>
    <field name="statusCode" id="5" type="char" description="A space if it is accepted"/>
    <field name="sequence" id="6" type="uint64"/>
  </sbe:message>

  <sbe:message name="ReentryReply" id="17" semanticType="RR">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="statusCode" id="4" type="char" description="A space if it is accepted"/>
    <field name="reserved" id="5" type="Zeros8"/>
  </sbe:message>

  <sbe:message name="StatusReply" id="18" semanticType="SR SN Ab Ac Ae">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="statusCode" id="4" type="char" description="A space if it is accepted"/>
  </sbe:message>

  <sbe:message name="SetLimitReply" id="19" semanticType="Ag">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="value" id="5" type="uint32"/>
    <field name="statusCode" id="6" type="char" description="A space if it is accepted"/>
  </sbe:message>

  <sbe:message name="ReplenishReply" id="20" semanticType="Rg">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="statusCode" id="5" type="char" description="A space if it is accepted"/>
    <field name="value" id="6" type="uint32"/>
    <field name="activeCounter" id="7" type="uint32"/>
    <field name="activeLimit" id="8" type="uint32"/>
  </sbe:message>

  <sbe:message name="MsarAccept" id="21" semanticType="SA">
    <field name="messageType" id="1" type="Type"/>
    <field name="badge" id="2" type="Alpha4"/>
    <field name="messageId" id="3" type="int64"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="msarType" id="5" type="char" description="A auction response, M Opening Sweep"/>
    <field name="auctionId" id="6" type="uint32"/>
    <field name="price" id="7" type="int32"/>
    <field name="side" id="8" type="char" description="B buy, S sell"/>
    <field name="contracts" id="9" type="uint32"/>
  </sbe:message>

  <sbe:message name="UnderlyingPurged" id="22" semanticType="NU">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="badge" id="3" type="Alpha4"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="purgeReason" id="5" type="char" description="U user, K Kill Switch, M operator, S system, P port lost"/>
    <field name="messageId" id="6" type="int64"/>
    <field name="sequence" id="7" type="uint64"/>
  </sbe:message>

  <sbe:message name="InstrumentPurged" id="23" semanticType="ND">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="badge" id="3" type="Alpha4"/>
    <field name="messageId" id="4" type="int64"/>
    <field name="instrumentId" id="5" type="uint32"/>
    <field name="purgeReason" id="6" type="char" description="Q self-trade, S system"/>
    <field name="sequence" id="7" type="uint64"/>
    <field name="reserved" id="8" type="Zeros16"/>
  </sbe:message>

  <sbe:message name="Reentered" id="24" semanticType="NR">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="badge" id="3" type="Alpha4"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="reentryScope" id="5" type="char" description="N asked for, K after a kill"/>
    <field name="messageId" id="6" type="int64"/>
    <field name="reserved" id="7" type="Zeros8"/>
  </sbe:message>

  <sbe:message name="Auction" id="25" semanticType="NA">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="instrumentType" id="3" type="char" description="S or O simple"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="auctionId" id="5" type="uint32"/>
    <field name="orderType" id="6" type="char" description="L limit, M market, N not disclosed"/>
    <field name="side" id="7" type="char" description="B buy, S sell, * not disclosed"/>
    <field name="price" id="8" type="int32"/>
    <field name="matchedVolume" id="9" type="uint32"/>
    <field name="volume" id="10" type="uint32"/>
    <field name="execFlag" id="11" type="char" description="1 all or none, or else 0"/>
    <field name="orderCapacity" id="12" type="char"/>
    <field name="firmId" id="13" type="Alpha4"/>
    <field name="occAccount" id="14" type="uint32"/>
    <field name="cmta" id="15" type="uint32"/>
    <field name="auctionEvent" id="16" type="char" description="S start, U update, E end"/>
    <field name="auctionType" id="17" type="char" description="O opening, I Flash, B Block, P PIM, H Facilitation, S Solicitation"/>
    <field name="auctionDuration" id="18" type="uint32"/>
    <field name="bestResponsePrice" id="19" type="int32"/>
    <field name="bestResponseSize" id="20" type="uint32"/>
    <field name="reserved" id="21" type="Zeros9"/>
    <field name="numFlexLegs" id="22" type="uint8"/>
  </sbe:message>

  <sbe:message name="SystemEvent" id="26" semanticType="AS">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="eventCode" id="3" type="char" description="O first message, S orders are taken, Q opening, N close, E closed, C last message, B quotes are taken"/>
    <field name="majorVersion" id="4" type="uint8"/>
    <field name="subVersion" id="5" type="uint8"/>
  </sbe:message>

  <sbe:message name="Directory" id="27" semanticType="AD">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="symbol" id="4" type="Alpha8"/>
    <field name="expiration" id="5" type="uint16" description="Seven bits of year, four of month and five of day"/>
    <field name="strike" id="6" type="int32"/>
    <field name="optionType" id="7" type="char" description="C call, P put"/>
    <field name="underlying" id="8" type="Alpha13"/>
    <field name="closingType" id="9" type="char" description="N normal hours"/>
    <field name="tradable" id="10" type="char" description="Y, or N once it is withdrawn"/>
    <field name="mpv" id="11" type="char" description="E penny everywhere, P penny below 3.00, S scaled"/>
    <field name="reserved" id="12" type="Zeros16"/>
  </sbe:message>

  <sbe:message name="TradingAction" id="28" semanticType="AH">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="tradingState" id="4" type="char" description="H halted, T not halted"/>
  </sbe:message>

  <sbe:message name="QuoteExecution" id="29" semanticType="NE">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="badge" id="3" type="Alpha4"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="messageId" id="5" type="int64"/>
    <field name="fill" id="6" type="Fill"/>
  </sbe:message>

  <sbe:message name="MsarNotice" id="30" semanticType="NS">
    <field name="messageType" id="1" type="Type"/>
    <field name="time" id="2" type="Time"/>
    <field name="badge" id="3" type="Alpha4"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="notificationType" id="5" type="char" description="E executed, C cancelled"/>
    <field name="messageId" id="6" type="int64"/>
    <field name="fill" id="7" type="Fill"/>
  </sbe:message>

  <!-- Never sent. It is journaled as a request's memo, so a field may only be added, at the end -->

  <sbe:message name="RequestFields" id="31" description="A request's type, and what its reply repeats">
    <field name="mark" id="1" type="uint8"/>
    <field name="Type" id="2" type="Type"/>
    <field name="badge" id="3" type="Alpha4"/>
    <field name="quoteCount" id="4" type="uint16"/>
    <field name="messageId" id="5" type="int64"/>
    <field name="sentTimestamp" id="6" type="int64"/>
    <field name="underlying" id="7" type="Alpha13"/>
    <field name="value" id="8" type="uint32"/>
  </sbe:message>
</sbe:messageSchema>
