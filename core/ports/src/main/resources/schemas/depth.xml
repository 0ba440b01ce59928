<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nasdaq's Depth of Market 2.1. Its system events, directory and trading actions are in feeds.xml.

  A message's semanticType lists the letters that may begin it. One with none is an entry that follows another message's
  own fields. Text is padded with spaces on the right. SBE requires a messageHeader, which is never sent.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="org.breakwater.ports.schema.depth" id="4" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <type name="Zeros4" primitiveType="uint8" length="4"/>
    <type name="Zeros16" primitiveType="uint8" length="16"/>
    <composite name="Head" description="Begins each message about an instrument">
      <type name="tracking" primitiveType="uint16"/>
      <type name="timestamp" primitiveType="uint64" description="Nanoseconds since midnight in New York"/>
      <type name="instrumentId" primitiveType="uint32"/>
    </composite>
    <composite name="ShortTerms" description="A price in cents, and a size">
      <type name="price" primitiveType="uint16"/>
      <type name="size" primitiveType="uint16"/>
    </composite>
    <composite name="LongTerms" description="A price with four decimals, and a size">
      <type name="price" primitiveType="uint32"/>
      <type name="size" primitiveType="uint32"/>
    </composite>
  </types>

  <sbe:message name="ShortAddOrder" id="1" semanticType="r">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="reference" id="3" type="uint64"/>
    <field name="side" id="4" type="char" description="B buy, S sell"/>
    <field name="capacity" id="5" type="char" description="C customer, P professional, B broker-dealer, F firm, M market maker, O another exchange's market maker"/>
    <field name="terms" id="6" type="ShortTerms"/>
    <field name="reserved" id="7" type="Zeros4"/>
  </sbe:message>

  <sbe:message name="LongAddOrder" id="2" semanticType="o">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="reference" id="3" type="uint64"/>
    <field name="side" id="4" type="char" description="B buy, S sell"/>
    <field name="capacity" id="5" type="char" description="C customer, P professional, B broker-dealer, F firm, M market maker, O another exchange's market maker"/>
    <field name="terms" id="6" type="LongTerms"/>
    <field name="reserved" id="7" type="Zeros4"/>
  </sbe:message>

  <sbe:message name="ShortAddQuote" id="3" semanticType="j">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="bidReference" id="3" type="uint64"/>
    <field name="askReference" id="4" type="uint64"/>
    <field name="bid" id="5" type="ShortTerms"/>
    <field name="ask" id="6" type="ShortTerms"/>
  </sbe:message>

  <sbe:message name="LongAddQuote" id="4" semanticType="J">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="bidReference" id="3" type="uint64"/>
    <field name="askReference" id="4" type="uint64"/>
    <field name="bid" id="5" type="LongTerms"/>
    <field name="ask" id="6" type="LongTerms"/>
  </sbe:message>

  <sbe:message name="ShortQuoteReplace" id="5" semanticType="k">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="oldBidReference" id="3" type="uint64"/>
    <field name="bidReference" id="4" type="uint64"/>
    <field name="oldAskReference" id="5" type="uint64"/>
    <field name="askReference" id="6" type="uint64"/>
    <field name="bid" id="7" type="ShortTerms"/>
    <field name="ask" id="8" type="ShortTerms"/>
  </sbe:message>

  <sbe:message name="LongQuoteReplace" id="6" semanticType="K">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="oldBidReference" id="3" type="uint64"/>
    <field name="bidReference" id="4" type="uint64"/>
    <field name="oldAskReference" id="5" type="uint64"/>
    <field name="askReference" id="6" type="uint64"/>
    <field name="bid" id="7" type="LongTerms"/>
    <field name="ask" id="8" type="LongTerms"/>
  </sbe:message>

  <sbe:message name="ShortSideReplace" id="7" semanticType="u">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="oldReference" id="3" type="uint64"/>
    <field name="reference" id="4" type="uint64"/>
    <field name="terms" id="5" type="ShortTerms"/>
  </sbe:message>

  <sbe:message name="LongSideReplace" id="8" semanticType="U">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="oldReference" id="3" type="uint64"/>
    <field name="reference" id="4" type="uint64"/>
    <field name="terms" id="5" type="LongTerms"/>
  </sbe:message>

  <sbe:message name="SideUpdate" id="9" semanticType="G">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="reference" id="3" type="uint64"/>
    <field name="reason" id="4" type="char" description="U user"/>
    <field name="terms" id="5" type="LongTerms"/>
  </sbe:message>

  <sbe:message name="OrderCancel" id="10" semanticType="X">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="reference" id="3" type="uint64"/>
    <field name="volume" id="4" type="uint32"/>
  </sbe:message>

  <sbe:message name="SideDelete" id="11" semanticType="D">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="reference" id="3" type="uint64"/>
  </sbe:message>

  <sbe:message name="QuoteDelete" id="12" semanticType="Y">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="bidReference" id="3" type="uint64"/>
    <field name="askReference" id="4" type="uint64"/>
  </sbe:message>

  <sbe:message name="Executed" id="13" semanticType="e">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="strategyId" id="3" type="uint32"/>
    <field name="reference" id="4" type="uint64"/>
    <field name="volume" id="5" type="uint32"/>
    <field name="condition" id="6" type="char" description="I electronic, S intermarket sweep, J reopening, a exposed cross, b the same as a sweep, c cross, d the same as a sweep, f complex against complex, j complex against single legs"/>
    <field name="auctionId" id="7" type="uint32"/>
    <field name="crossId" id="8" type="uint32"/>
    <field name="matchId" id="9" type="uint32"/>
  </sbe:message>

  <sbe:message name="ExecutedWithPrice" id="14" semanticType="c">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="strategyId" id="3" type="uint32"/>
    <field name="reference" id="4" type="uint64"/>
    <field name="crossId" id="5" type="uint32"/>
    <field name="matchId" id="6" type="uint32"/>
    <field name="printable" id="7" type="char" description="Y, or N if a later Trade includes it"/>
    <field name="price" id="8" type="uint32"/>
    <field name="volume" id="9" type="uint32"/>
    <field name="condition" id="10" type="char" description="I electronic, S intermarket sweep, J reopening, a exposed cross, b the same as a sweep, c cross, d the same as a sweep, f complex against complex, j complex against single legs"/>
    <field name="auctionId" id="11" type="uint32"/>
  </sbe:message>

  <sbe:message name="Trade" id="15" semanticType="q">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="crossId" id="3" type="uint32"/>
    <field name="matchId" id="4" type="uint32"/>
    <field name="strategyId" id="5" type="uint32"/>
    <field name="crossType" id="6" type="char" description="N none, O opening, R reopening, P PIM, C Facilitation, S Solicitation, B Block"/>
    <field name="price" id="7" type="uint32"/>
    <field name="volume" id="8" type="uint32"/>
    <field name="condition" id="9" type="char" description="I electronic, S intermarket sweep, J reopening, a exposed cross, b the same as a sweep, c cross, d the same as a sweep, f complex against complex, j complex against single legs"/>
    <field name="auctionId" id="10" type="uint32"/>
    <field name="printable" id="11" type="char" description="Y, or N if a later Trade includes it"/>
    <field name="tradeType" id="12" type="char" description="E electronic"/>
    <field name="reserved" id="13" type="Zeros16"/>
  </sbe:message>

  <sbe:message name="Imbalance" id="16" semanticType="O">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="Head"/>
    <field name="auctionId" id="3" type="uint32"/>
    <field name="auctionType" id="4" type="char" description="O opening, R reopening"/>
    <field name="paired" id="5" type="uint32"/>
    <field name="side" id="6" type="char" description="B buy, S sell"/>
    <field name="price" id="7" type="uint32"/>
    <field name="volume" id="8" type="uint32"/>
    <field name="capacity" id="9" type="char" description="A space"/>
  </sbe:message>
</sbe:messageSchema>
