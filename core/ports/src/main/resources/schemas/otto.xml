<?xml version="1.0" encoding="UTF-8"?>
<!--
  OTTO 2.1.4, Nasdaq's binary order entry, as SoupBinTCP carries it. Prices have six decimals.

  A message's semanticType lists the letters that may begin it. One with none is an entry that follows another message's
  own fields. Text is padded with spaces on the right. SBE requires a messageHeader, which is never sent.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="org.breakwater.ports.schema.otto" id="1" version="0" byteOrder="bigEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="Alpha3"><type name="text" primitiveType="char" length="3"/></composite>
    <composite name="Alpha4"><type name="text" primitiveType="char" length="4"/></composite>
    <composite name="Alpha5"><type name="text" primitiveType="char" length="5"/></composite>
    <composite name="Alpha10"><type name="text" primitiveType="char" length="10"/></composite>
    <composite name="Alpha13"><type name="text" primitiveType="char" length="13"/></composite>
    <composite name="Alpha16"><type name="text" primitiveType="char" length="16"/></composite>
    <type name="Zeros31" primitiveType="uint8" length="31"/>
    <composite name="Pricing" description="These stand together in every order and its answer">
      <type name="aloInst" primitiveType="char" description="N none, R reprice, C cancel"/>
      <type name="iso" primitiveType="char" description="N, or I for an intermarket sweep"/>
      <type name="side" primitiveType="char" description="B buy, S sell"/>
      <type name="orderType" primitiveType="char" description="L limit, M market"/>
      <type name="price" primitiveType="int64"/>
    </composite>
    <composite name="Handling" description="And so do these">
      <type name="tif" primitiveType="char" description="D day, I immediate or cancel, F fill or kill, A all or none (a Block)"/>
      <type name="capacity" primitiveType="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
      <type name="auctionType" primitiveType="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
      <type name="auctionId" primitiveType="uint32"/>
    </composite>
    <composite name="OrderHead" description="Begins an acceptance or a cancel">
      <type name="timestamp" primitiveType="uint64" description="Nanoseconds since midnight in New York"/>
      <ref name="firmId" type="Alpha4"/>
      <type name="instrumentId" primitiveType="uint32"/>
      <type name="orderId" primitiveType="uint64"/>
      <ref name="clOrdId" type="Alpha16"/>
    </composite>
    <composite name="ReplyHead" description="Begins the answer to a request that is no order">
      <type name="timestamp" primitiveType="uint64" description="Nanoseconds since midnight in New York"/>
      <ref name="firmId" type="Alpha4"/>
      <ref name="clOrdId" type="Alpha16"/>
    </composite>
    <composite name="ExecutionHead" description="Begins an execution and its details">
      <type name="timestamp" primitiveType="uint64" description="Nanoseconds since midnight in New York"/>
      <ref name="firmId" type="Alpha4"/>
      <type name="productId" primitiveType="uint16"/>
      <type name="ordExecType" primitiveType="char" description="A simple, B a strategy, C its leg"/>
      <type name="instrumentId" primitiveType="uint32"/>
      <type name="legInstrumentId" primitiveType="uint32"/>
      <type name="legId" primitiveType="uint8"/>
    </composite>
    <composite name="ExecutionIds" description="Names an execution">
      <type name="auctionType" primitiveType="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
      <type name="orderId" primitiveType="uint64"/>
      <ref name="clOrdId" type="Alpha16"/>
      <type name="crossId" primitiveType="uint32"/>
      <type name="matchId" primitiveType="uint32"/>
    </composite>
    <composite name="ExecutionTerms" description="What has traded">
      <type name="side" primitiveType="char" description="B buy, S sell"/>
      <type name="stockLegShortSale" primitiveType="char" description="N, H, E or a space"/>
      <type name="price" primitiveType="int64"/>
      <type name="quantity" primitiveType="uint32"/>
      <type name="liquidityInd" primitiveType="uint8"/>
    </composite>
  </types>

  <!-- The member's messages -->

  <sbe:message name="LongOrder" id="1" semanticType="A">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="clOrdId" id="4" type="Alpha16"/>
    <field name="cmta" id="5" type="uint32"/>
    <field name="clearingAccount" id="6" type="Alpha4"/>
    <field name="occAccount" id="7" type="uint32"/>
    <field name="custAcct" id="8" type="Alpha10"/>
    <field name="preferredParty" id="9" type="Alpha3"/>
    <field name="pricing" id="10" type="Pricing"/>
    <field name="quantity" id="11" type="uint32"/>
    <field name="minQty" id="12" type="uint32"/>
    <field name="handling" id="13" type="Handling"/>
    <field name="flashInst" id="14" type="char" description="D not to be flashed, or a space"/>
    <field name="disclosureMask" id="15" type="uint8" description="For a Block: 8 shows the side, 16 the price, 32 the size"/>
    <field name="priceProtection" id="16" type="char" description="L local, N national, or a space"/>
    <field name="displayQty" id="17" type="uint16"/>
    <field name="displayWhen" id="18" type="char" description="I refill at once, E when exhausted, N or a space"/>
    <field name="displayMethod" id="19" type="char" description="I initial, R random, N or a space"/>
    <field name="displayLowQty" id="20" type="uint16"/>
    <field name="displayHighQty" id="21" type="uint16"/>
    <field name="positionEffectMask" id="22" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="stockLegShortSale" id="23" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="24" type="Alpha4"/>
    <field name="persistInst" id="25" type="char" description="N, P or a space"/>
  </sbe:message>

  <sbe:message name="ShortOrder" id="2" semanticType="B">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="clOrdId" id="4" type="Alpha16"/>
    <field name="pricing" id="5" type="Pricing"/>
    <field name="quantity" id="6" type="uint16"/>
    <field name="handling" id="7" type="Handling"/>
    <field name="priceProtection" id="8" type="char" description="L local, N national, or a space"/>
    <field name="positionEffectMask" id="9" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
  </sbe:message>

  <sbe:message name="Replace" id="3" semanticType="R">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="origClOrdId" id="3" type="Alpha16"/>
    <field name="clOrdId" id="4" type="Alpha16"/>
    <field name="quantity" id="5" type="uint32"/>
    <field name="orderType" id="6" type="char" description="L limit, M market"/>
    <field name="price" id="7" type="int64"/>
    <field name="tif" id="8" type="char" description="D day, I immediate or cancel, F fill or kill, A all or none (a Block)"/>
    <field name="custAcct" id="9" type="Alpha10"/>
    <field name="priceProtection" id="10" type="char" description="L local, N national, or a space"/>
  </sbe:message>

  <sbe:message name="Cancel" id="4" semanticType="C">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="clOrdId" id="3" type="Alpha16"/>
  </sbe:message>

  <sbe:message name="MassCancel" id="5" semanticType="U">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="clOrdId" id="3" type="Alpha16"/>
    <field name="instrumentType" id="4" type="char" description="O simple, C complex, A all"/>
    <field name="scope" id="5" type="char" description="F firm, P product, I instrument"/>
    <field name="productId" id="6" type="uint16"/>
    <field name="instrumentId" id="7" type="uint32"/>
    <field name="underlying" id="8" type="Alpha13"/>
  </sbe:message>

  <sbe:message name="Kill" id="6" semanticType="K">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="clOrdId" id="3" type="Alpha16"/>
    <field name="targetFirmId" id="4" type="Alpha4"/>
    <field name="killAction" id="5" type="char" description="A cancel and block, B block only, R re-entry"/>
  </sbe:message>

  <sbe:message name="Subscribe" id="7" semanticType="F">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="clOrdId" id="3" type="Alpha16"/>
    <field name="subscription" id="4" type="Alpha16" description="S series, s strategies, H halts, A auctions, T trade details"/>
  </sbe:message>

  <sbe:message name="Cross" id="8" semanticType="X" description="With its primary side. A Contra follows">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="instrumentId" id="3" type="uint32"/>
    <field name="crossType" id="4" type="char" description="A auction, C customer cross, Q qualified contingent cross"/>
    <field name="auctionType" id="5" type="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
    <field name="auctionAllocPct" id="6" type="uint8"/>
    <field name="side" id="7" type="char" description="B buy, S sell"/>
    <field name="iso" id="8" type="char" description="N, or I for an intermarket sweep"/>
    <field name="priceProtection" id="9" type="char" description="L local, N national, or a space"/>
    <field name="effectiveTime" id="10" type="int64"/>
    <field name="disclosureMask" id="11" type="uint8" description="For a Block: 8 shows the side, 16 the price, 32 the size"/>
    <field name="clOrdId" id="12" type="Alpha16"/>
    <field name="cmta" id="13" type="uint32"/>
    <field name="clearingAccount" id="14" type="Alpha4"/>
    <field name="occAccount" id="15" type="uint32"/>
    <field name="custAcct" id="16" type="Alpha10"/>
    <field name="price" id="17" type="int64"/>
    <field name="quantity" id="18" type="uint32"/>
    <field name="capacity" id="19" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="positionEffectMask" id="20" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="stockLegShortSale" id="21" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="22" type="Alpha4"/>
  </sbe:message>

  <sbe:message name="Contra" id="9">
    <field name="clOrdId" id="1" type="Alpha16"/>
    <field name="cmta" id="2" type="uint32"/>
    <field name="clearingAccount" id="3" type="Alpha4"/>
    <field name="occAccount" id="4" type="uint32"/>
    <field name="custAcct" id="5" type="Alpha10"/>
    <field name="orderType" id="6" type="char" description="L limit, M market"/>
    <field name="price" id="7" type="int64"/>
    <field name="quantity" id="8" type="uint32"/>
    <field name="capacity" id="9" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="positionEffectMask" id="10" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="stockLegShortSale" id="11" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="12" type="Alpha4"/>
  </sbe:message>

  <sbe:message name="AddStrategy" id="10" semanticType="S" description="A Leg follows for each leg">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="clOrdId" id="3" type="Alpha16"/>
    <field name="productId" id="4" type="uint16"/>
    <field name="underlying" id="5" type="Alpha13"/>
    <field name="numLegs" id="6" type="uint8"/>
  </sbe:message>

  <sbe:message name="Leg" id="11">
    <field name="legType" id="1" type="uint8" description="The letter O, for an option"/>
    <field name="legInstrumentId" id="2" type="uint32"/>
    <field name="legSide" id="3" type="uint8" description="The letter B or S"/>
    <field name="legRatio" id="4" type="uint16"/>
  </sbe:message>

  <sbe:message name="ModifyTrade" id="12" semanticType="M" description="It is always refused, so only its id is read">
    <field name="messageType" id="1" type="char"/>
    <field name="firmId" id="2" type="Alpha4"/>
    <field name="clOrdId" id="3" type="Alpha16"/>
    <field name="rest" id="4" type="Zeros31"/>
  </sbe:message>

  <!-- The exchange's messages -->

  <sbe:message name="SystemEvent" id="13" semanticType="z">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="eventCode" id="3" type="char" description="O first message, S orders are taken, Q opening, N close, E closed, C last message"/>
  </sbe:message>

  <sbe:message name="Directory" id="14" semanticType="o">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="productId" id="3" type="uint16"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="instrumentId" id="5" type="uint32"/>
    <field name="year" id="6" type="uint8" description="Its last two digits"/>
    <field name="month" id="7" type="uint8"/>
    <field name="day" id="8" type="uint8"/>
    <field name="strike" id="9" type="int64"/>
    <field name="optionType" id="10" type="char" description="C call, P put"/>
    <field name="closingType" id="11" type="char" description="N normal hours"/>
    <field name="tradable" id="12" type="char" description="Y, or N once it is withdrawn"/>
    <field name="closingOnly" id="13" type="char"/>
    <field name="contractSize" id="14" type="uint16"/>
    <field name="mpv" id="15" type="char" description="E penny everywhere, P penny below 3.00, S scaled"/>
    <field name="systemPartition" id="16" type="uint8"/>
    <field name="symbol" id="17" type="Alpha5"/>
  </sbe:message>

  <sbe:message name="StrategyDirectory" id="15" semanticType="s" description="A ListedLeg follows for each leg">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="productId" id="3" type="uint16"/>
    <field name="underlying" id="4" type="Alpha13"/>
    <field name="instrumentId" id="5" type="uint32"/>
    <field name="numLegs" id="6" type="uint8"/>
  </sbe:message>

  <sbe:message name="ListedLeg" id="16">
    <field name="legType" id="1" type="char"/>
    <field name="legInstrumentId" id="2" type="uint32"/>
    <field name="legSide" id="3" type="char"/>
    <field name="legRatio" id="4" type="uint16"/>
    <field name="legId" id="5" type="uint8"/>
  </sbe:message>

  <sbe:message name="StrategyAdded" id="17" semanticType="d">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="ReplyHead"/>
    <field name="instrumentId" id="3" type="uint32"/>
  </sbe:message>

  <sbe:message name="TradingAction" id="18" semanticType="i">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="productId" id="3" type="uint16"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="tradingState" id="5" type="char" description="H halted, T not halted"/>
  </sbe:message>

  <sbe:message name="Auction" id="19" semanticType="n">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="instrumentType" id="3" type="char" description="O simple, C complex, A all"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="auctionId" id="5" type="uint32"/>
    <field name="orderType" id="6" type="char" description="L limit, M market, N not disclosed"/>
    <field name="side" id="7" type="char" description="B bid, O offer, N not disclosed"/>
    <field name="price" id="8" type="int64"/>
    <field name="quantity" id="9" type="uint32"/>
    <field name="execFlag" id="10" type="char" description="1 all or none, or else 0"/>
    <field name="capacity" id="11" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="firmId" id="12" type="Alpha4"/>
    <field name="occAccount" id="13" type="uint32"/>
    <field name="cmta" id="14" type="uint32"/>
    <field name="auctionEvent" id="15" type="char" description="S start, U update, E end"/>
    <field name="auctionType" id="16" type="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
    <field name="bestResponsePrice" id="17" type="int64"/>
    <field name="bestResponseSize" id="18" type="uint32"/>
  </sbe:message>

  <sbe:message name="LongAccepted" id="20" semanticType="a">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="OrderHead"/>
    <field name="cmta" id="3" type="uint32"/>
    <field name="clearingAccount" id="4" type="Alpha4"/>
    <field name="occAccount" id="5" type="uint32"/>
    <field name="custAcct" id="6" type="Alpha10"/>
    <field name="preferredParty" id="7" type="Alpha3"/>
    <field name="pricing" id="8" type="Pricing"/>
    <field name="quantity" id="9" type="uint32"/>
    <field name="minQty" id="10" type="uint32"/>
    <field name="handling" id="11" type="Handling"/>
    <field name="flashInst" id="12" type="char" description="D not to be flashed, or a space"/>
    <field name="disclosureMask" id="13" type="uint8" description="For a Block: 8 shows the side, 16 the price, 32 the size"/>
    <field name="priceProtection" id="14" type="char" description="L local, N national, or a space"/>
    <field name="displayQty" id="15" type="uint16"/>
    <field name="displayWhen" id="16" type="char" description="I refill at once, E when exhausted, N or a space"/>
    <field name="displayMethod" id="17" type="char" description="I initial, R random, N or a space"/>
    <field name="displayLowQty" id="18" type="uint16"/>
    <field name="displayHighQty" id="19" type="uint16"/>
    <field name="positionEffectMask" id="20" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="stockLegShortSale" id="21" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="22" type="Alpha4"/>
    <field name="persistInst" id="23" type="char" description="N, P or a space"/>
  </sbe:message>

  <sbe:message name="ShortAccepted" id="21" semanticType="b">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="OrderHead"/>
    <field name="pricing" id="3" type="Pricing"/>
    <field name="quantity" id="4" type="uint16"/>
    <field name="handling" id="5" type="Handling"/>
    <field name="priceProtection" id="6" type="char" description="L local, N national, or a space"/>
    <field name="positionEffectMask" id="7" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
  </sbe:message>

  <sbe:message name="Replaced" id="22" semanticType="r">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="firmId" id="3" type="Alpha4"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="origOrderId" id="5" type="uint64"/>
    <field name="orderId" id="6" type="uint64"/>
    <field name="origClOrdId" id="7" type="Alpha16"/>
    <field name="clOrdId" id="8" type="Alpha16"/>
    <field name="pricing" id="9" type="Pricing"/>
    <field name="quantity" id="10" type="uint32"/>
    <field name="tif" id="11" type="char" description="D day, I immediate or cancel, F fill or kill, A all or none (a Block)"/>
    <field name="custAcct" id="12" type="Alpha10"/>
    <field name="capacity" id="13" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="auctionType" id="14" type="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
    <field name="auctionId" id="15" type="uint32"/>
    <field name="positionEffectMask" id="16" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="priceProtection" id="17" type="char" description="L local, N national, or a space"/>
  </sbe:message>

  <sbe:message name="Canceled" id="23" semanticType="c">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="OrderHead"/>
    <field name="cancelReason" id="3" type="char" description="U user, I immediate, O opening, Q self-trade, B would take, P price range, D away or priority, K Kill Switch, C disconnect, A auction ended, Z bad replace, S system"/>
  </sbe:message>

  <sbe:message name="CrossAccepted" id="24" semanticType="x" description="A ContraAccepted follows">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="firmId" id="3" type="Alpha4"/>
    <field name="instrumentId" id="4" type="uint32"/>
    <field name="crossType" id="5" type="char" description="A auction, C customer cross, Q qualified contingent cross"/>
    <field name="auctionType" id="6" type="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
    <field name="auctionId" id="7" type="uint32"/>
    <field name="auctionAllocPct" id="8" type="uint8"/>
    <field name="side" id="9" type="char" description="B buy, S sell"/>
    <field name="iso" id="10" type="char" description="N, or I for an intermarket sweep"/>
    <field name="priceProtection" id="11" type="char" description="L local, N national, or a space"/>
    <field name="effectiveTime" id="12" type="int64"/>
    <field name="disclosureMask" id="13" type="uint8" description="For a Block: 8 shows the side, 16 the price, 32 the size"/>
    <field name="orderId" id="14" type="uint64"/>
    <field name="clOrdId" id="15" type="Alpha16"/>
    <field name="cmta" id="16" type="uint32"/>
    <field name="clearingAccount" id="17" type="Alpha4"/>
    <field name="occAccount" id="18" type="uint32"/>
    <field name="custAcct" id="19" type="Alpha10"/>
    <field name="price" id="20" type="int64"/>
    <field name="quantity" id="21" type="uint32"/>
    <field name="capacity" id="22" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="positionEffectMask" id="23" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="stockLegShortSale" id="24" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="25" type="Alpha4"/>
  </sbe:message>

  <sbe:message name="ContraAccepted" id="25">
    <field name="orderId" id="1" type="uint64"/>
    <field name="clOrdId" id="2" type="Alpha16"/>
    <field name="cmta" id="3" type="uint32"/>
    <field name="clearingAccount" id="4" type="Alpha4"/>
    <field name="occAccount" id="5" type="uint32"/>
    <field name="custAcct" id="6" type="Alpha10"/>
    <field name="orderType" id="7" type="char" description="L limit, M market"/>
    <field name="price" id="8" type="int64"/>
    <field name="quantity" id="9" type="uint32"/>
    <field name="capacity" id="10" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="positionEffectMask" id="11" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="stockLegShortSale" id="12" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="13" type="Alpha4"/>
  </sbe:message>

  <sbe:message name="Executed" id="26" semanticType="e">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="ExecutionHead"/>
    <field name="ids" id="3" type="ExecutionIds"/>
    <field name="terms" id="4" type="ExecutionTerms"/>
  </sbe:message>

  <sbe:message name="TradeDetails" id="27" semanticType="t">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="ExecutionHead"/>
    <field name="transType" id="3" type="char" description="A new, B cancelled, C modified"/>
    <field name="eventSource" id="4" type="char" description="A matching, B bust, E adjustment"/>
    <field name="ids" id="5" type="ExecutionIds"/>
    <field name="refMatchId" id="6" type="uint32"/>
    <field name="terms" id="7" type="ExecutionTerms"/>
    <field name="cmta" id="8" type="uint32"/>
    <field name="clearingAccount" id="9" type="Alpha4"/>
    <field name="occAccount" id="10" type="uint32"/>
    <field name="custAcct" id="11" type="Alpha10"/>
    <field name="stockVenue" id="12" type="char"/>
    <field name="stockLegMpid" id="13" type="Alpha4"/>
    <field name="capacity" id="14" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="openClose" id="15" type="char" description="O open, C close"/>
  </sbe:message>

  <sbe:message name="KillNotice" id="28" semanticType="k">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="ReplyHead"/>
    <field name="targetFirmId" id="3" type="Alpha4"/>
    <field name="killAction" id="4" type="char" description="A cancel and block, B block only, R re-entry"/>
  </sbe:message>

  <sbe:message name="MassCanceled" id="29" semanticType="u">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="ReplyHead"/>
    <field name="numCanceled" id="3" type="uint32"/>
    <field name="numPending" id="4" type="uint32"/>
  </sbe:message>

  <sbe:message name="Subscribed" id="30" semanticType="f">
    <field name="messageType" id="1" type="char"/>
    <field name="head" id="2" type="ReplyHead"/>
  </sbe:message>

  <sbe:message name="Reject" id="31" semanticType="j">
    <field name="messageType" id="1" type="char"/>
    <field name="timestamp" id="2" type="uint64" description="Nanoseconds since midnight in New York"/>
    <field name="rejectMsgType" id="3" type="char"/>
    <field name="clOrdId" id="4" type="Alpha16"/>
    <field name="rejectCode" id="5" type="uint16"/>
  </sbe:message>

  <!-- Never sent. They are journaled as a request's memo, so a field may only be added, at the end -->

  <sbe:message name="OrderFields" id="32" description="What an order's answers repeat">
    <field name="mark" id="1" type="uint8"/>
    <field name="priceProtection" id="2" type="char" description="L local, N national, or a space"/>
    <field name="tif" id="3" type="char" description="D day, I immediate or cancel, F fill or kill, A all or none (a Block)"/>
    <field name="capacity" id="4" type="char" description="C customer, P professional, B or K broker-dealer, F, E or J firm, M or O market maker"/>
    <field name="aloInst" id="5" type="char" description="N none, R reprice, C cancel"/>
    <field name="auctionType" id="6" type="char" description="N none, O opening, B Block, F Flash, P PIM, H Facilitation, S Solicitation"/>
    <field name="positionEffectMask" id="7" type="uint16" description="A bit for each leg: 1 opens, 0 closes"/>
    <field name="custAcct" id="8" type="Alpha10"/>
    <field name="form" id="9" type="char" description="A if it came in the long form"/>
    <field name="cmta" id="10" type="uint32"/>
    <field name="clearingAccount" id="11" type="Alpha4"/>
    <field name="occAccount" id="12" type="uint32"/>
    <field name="stockLegShortSale" id="13" type="char" description="N, H, E or a space"/>
    <field name="stockLegMpid" id="14" type="Alpha4"/>
    <field name="persistInst" id="15" type="char" description="N, P or a space"/>
    <field name="displayWhen" id="16" type="char" description="I refill at once, E when exhausted, N or a space"/>
    <field name="displayMethod" id="17" type="char" description="I initial, R random, N or a space"/>
    <field name="flashInst" id="18" type="char" description="D not to be flashed, or a space"/>
    <field name="minQty" id="19" type="uint32"/>
    <field name="preferredParty" id="20" type="Alpha3"/>
    <field name="disclosureMask" id="21" type="uint8" description="For a Block: 8 shows the side, 16 the price, 32 the size"/>
    <field name="displayQty" id="22" type="uint16"/>
    <field name="displayLowQty" id="23" type="uint16"/>
    <field name="displayHighQty" id="24" type="uint16"/>
    <field name="crossType" id="25" type="char" description="A auction, C customer cross, Q qualified contingent cross"/>
    <field name="auctionAllocPct" id="26" type="uint8"/>
    <field name="effectiveTime" id="27" type="int64"/>
  </sbe:message>

  <sbe:message name="RequestFields" id="33" description="What the answer to a kill or to a refused request repeats">
    <field name="mark" id="1" type="uint8"/>
    <field name="rejectMsgType" id="2" type="char"/>
    <field name="firmId" id="3" type="Alpha4"/>
    <field name="clOrdId" id="4" type="Alpha16"/>
  </sbe:message>
</sbe:messageSchema>
