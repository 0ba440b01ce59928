<?xml version="1.0" encoding="UTF-8"?>
<!-- The FIX 4.2 dialect of Breakwater's FIX port, in QuickFIX's format. The port validates with this very file. -->
<fix major="4" minor="2">
  <header>
    <field name="BeginString" required="Y"/>
    <field name="BodyLength" required="Y"/>
    <field name="MsgType" required="Y"/>
    <field name="SenderCompID" required="Y"/>
    <field name="TargetCompID" required="Y"/>
    <field name="MsgSeqNum" required="Y"/>
    <field name="SenderSubID" required="N"/>
    <field name="TargetSubID" required="N"/>
    <field name="PossDupFlag" required="N"/>
    <field name="PossResend" required="N"/>
    <field name="SendingTime" required="Y"/>
    <field name="OrigSendingTime" required="N"/>
    <field name="OnBehalfOfCompID" required="N"/>
    <field name="OnBehalfOfSubID" required="N"/>
    <field name="OnBehalfOfLocationID" required="N"/>
    <field name="OnBehalfOfSendingTime" required="N"/>
    <field name="DeliverToCompID" required="N"/>
    <field name="DeliverToSubID" required="N"/>
    <field name="DeliverToLocationID" required="N"/>
    <field name="SenderLocationID" required="N"/>
    <field name="TargetLocationID" required="N"/>
    <field name="SecureDataLen" required="N"/>
    <field name="SecureData" required="N"/>
    <field name="XmlDataLen" required="N"/>
    <field name="XmlData" required="N"/>
    <field name="MessageEncoding" required="N"/>
    <field name="LastMsgSeqNumProcessed" required="N"/>
  </header>
  <trailer>
    <field name="SignatureLength" required="N"/>
    <field name="Signature" required="N"/>
    <field name="CheckSum" required="Y"/>
  </trailer>
  <messages>
    <message name="Heartbeat" msgtype="0" msgcat="admin">
      <field name="TestReqID" required="N"/>
    </message>
    <message name="TestRequest" msgtype="1" msgcat="admin">
      <field name="TestReqID" required="Y"/>
    </message>
    <message name="ResendRequest" msgtype="2" msgcat="admin">
      <field name="BeginSeqNo" required="Y"/>
      <field name="EndSeqNo" required="Y"/>
    </message>
    <message name="Reject" msgtype="3" msgcat="admin">
      <field name="RefSeqNum" required="Y"/>
      <field name="RefTagID" required="N"/>
      <field name="RefMsgType" required="N"/>
      <field name="SessionRejectReason" required="N"/>
      <field name="Text" required="N"/>
      <field name="EncodedTextLen" required="N"/>
      <field name="EncodedText" required="N"/>
    </message>
    <message name="SequenceReset" msgtype="4" msgcat="admin">
      <field name="GapFillFlag" required="N"/>
      <field name="NewSeqNo" required="Y"/>
    </message>
    <message name="Logout" msgtype="5" msgcat="admin">
      <field name="Text" required="N"/>
      <field name="EncodedTextLen" required="N"/>
      <field name="EncodedText" required="N"/>
    </message>
    <message name="Logon" msgtype="A" msgcat="admin">
      <field name="EncryptMethod" required="N"/>
      <field name="HeartBtInt" required="Y"/>
      <field name="ResetSeqNumFlag" required="N"/>
      <field name="Username" required="N"/>
      <field name="Password" required="N"/>
      <field name="SessionTimeout" required="N"/>
      <field name="RawDataLength" required="N"/>
      <field name="RawData" required="N"/>
      <field name="MaxMessageSize" required="N"/>
      <group name="NoMsgTypes" required="N">
        <field name="RefMsgType" required="N"/>
        <field name="MsgDirection" required="N"/>
      </group>
    </message>
    <message name="NewOrderSingle" msgtype="D" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="PutOrCall" required="Y"/>
      <field name="StrikePrice" required="Y"/>
      <field name="SecurityExchange" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="OpenClose" required="Y"/>
      <field name="CustomerOrFirm" required="Y"/>
      <field name="Price" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ExpireDate" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="AuctionInst" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="DisplayWhen" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="ExecutingParticipantID" required="N"/>
      <field name="SpecialOrdType" required="N"/>
      <field name="ExposureFlag" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="Account" required="N"/>
      <field name="Text" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="BranchSeqNbr" required="N"/>
    </message>
    <message name="NewOrderCross" msgtype="s" msgcat="app">
      <field name="CrossID" required="Y"/>
      <field name="CrossType" required="Y"/>
      <group name="NoSides" required="Y">
        <field name="Side" required="Y"/>
        <field name="ClOrdID" required="Y"/>
        <field name="CustomerOrFirm" required="Y"/>
        <field name="OpenClose" required="Y"/>
        <field name="Account" required="N"/>
        <field name="Text" required="N"/>
        <field name="ExecBroker" required="N"/>
        <field name="ClearingFirm" required="N"/>
        <field name="ClearingAccount" required="N"/>
        <field name="BranchSeqNbr" required="N"/>
        <field name="ExecutingParticipantID" required="N"/>
      </group>
      <field name="Symbol" required="Y"/>
      <field name="PutOrCall" required="Y"/>
      <field name="StrikePrice" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="StepUpType" required="N"/>
      <field name="StepUpPrice" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="TimeInForce" required="Y"/>
      <field name="ExpireDate" required="N"/>
      <field name="BrokerPct" required="N"/>
      <field name="ExposureFlag" required="N"/>
      <field name="PriceProtectionScope" required="N"/>
      <field name="EffectiveTime" required="N"/>
      <field name="UnderlyingPx" required="N"/>
      <field name="UnderlyingQty" required="N"/>
      <field name="PriceDelta" required="N"/>
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="Side" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="OpenClose" required="N"/>
      <field name="CustomerOrFirm" required="N"/>
      <field name="Account" required="N"/>
      <field name="Text" required="N"/>
      <group name="NoLegs" required="N">
        <field name="LegRefID" required="Y"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegSymbol" required="Y"/>
        <field name="LegCFICode" required="Y"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="Y"/>
        <field name="LegSide" required="Y"/>
      </group>
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="Symbol" required="Y"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="PutOrCall" required="Y"/>
      <field name="StrikePrice" required="Y"/>
      <field name="SecurityExchange" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="OpenClose" required="Y"/>
      <field name="CustomerOrFirm" required="Y"/>
      <field name="Price" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ExpireDate" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="AuctionInst" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="DisplayWhen" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="ExecutingParticipantID" required="N"/>
      <field name="SpecialOrdType" required="N"/>
      <field name="ExposureFlag" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="Account" required="N"/>
      <field name="Text" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="BranchSeqNbr" required="N"/>
      <field name="PriceProtectionScope" required="N"/>
      <field name="StepUpType" required="N"/>
      <field name="StepUpPrice" required="N"/>
    </message>
    <message name="NewOrderMultileg" msgtype="AB" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="SecurityType" required="Y"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="CustomerOrFirm" required="Y"/>
      <group name="NoLegs" required="Y">
        <field name="LegRefID" required="Y"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegSymbol" required="Y"/>
        <field name="LegCFICode" required="Y"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="Y"/>
        <field name="LegSide" required="Y"/>
      </group>
      <field name="Price" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ExpireDate" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="PriceProtectionScope" required="N"/>
      <field name="SpecialOrdType" required="N"/>
      <field name="ExposureFlag" required="N"/>
      <field name="ExecutingParticipantID" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="Account" required="N"/>
      <field name="Text" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="BranchSeqNbr" required="N"/>
      <field name="StockLegGiveUp" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="DisplayWhen" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="MinQty" required="N"/>
    </message>
    <message name="MultilegOrderCancelReplace" msgtype="AC" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="SecurityType" required="Y"/>
      <field name="HandlInst" required="N"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="CustomerOrFirm" required="Y"/>
      <group name="NoLegs" required="Y">
        <field name="LegRefID" required="Y"/>
        <field name="LegPositionEffect" required="N"/>
        <field name="LegSymbol" required="Y"/>
        <field name="LegCFICode" required="Y"/>
        <field name="LegMaturityDate" required="N"/>
        <field name="LegStrikePrice" required="N"/>
        <field name="LegRatioQty" required="Y"/>
        <field name="LegSide" required="Y"/>
      </group>
      <field name="Price" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ExpireDate" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="PriceProtectionScope" required="N"/>
      <field name="SpecialOrdType" required="N"/>
      <field name="ExposureFlag" required="N"/>
      <field name="ExecutingParticipantID" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="Account" required="N"/>
      <field name="Text" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="BranchSeqNbr" required="N"/>
      <field name="StockLegGiveUp" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="DisplayWhen" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="StepUpType" required="N"/>
      <field name="StepUpPrice" required="N"/>
    </message>
    <message name="OrderStatusRequest" msgtype="H" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="SecurityID" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="Account" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="TransactTime" required="N"/>
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="OrderID" required="Y"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecTransType" required="Y"/>
      <field name="ExecType" required="Y"/>
      <field name="OrdStatus" required="Y"/>
      <field name="SecurityID" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="Side" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="CumQty" required="Y"/>
      <field name="LeavesQty" required="Y"/>
      <field name="CustomerOrFirm" required="N"/>
      <field name="OpenClose" required="Y"/>
      <field name="TransactTime" required="Y"/>
      <field name="OrdType" required="N"/>
      <field name="Price" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="ExpireDate" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="CrossID" required="N"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="LastMkt" required="N"/>
      <field name="AvgPx" required="N"/>
      <field name="LiquidityIndicator" required="N"/>
      <field name="SideTradeID" required="N"/>
      <field name="OrdRejReason" required="N"/>
      <field name="Account" required="N"/>
      <field name="Text" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="BranchSeqNbr" required="N"/>
      <field name="CrossType" required="N"/>
      <field name="MultiLegReportingType" required="N"/>
      <field name="LegRefID" required="N"/>
      <field name="ExecRefID" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="QuoteID" required="N"/>
    </message>
    <message name="OrderCancelReject" msgtype="9" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="OrdStatus" required="Y"/>
      <field name="CxlRejResponseTo" required="Y"/>
      <field name="CxlRejReason" required="N"/>
      <field name="Text" required="Y"/>
    </message>
    <message name="BusinessMessageReject" msgtype="j" msgcat="app">
      <field name="RefSeqNum" required="Y"/>
      <field name="RefMsgType" required="Y"/>
      <field name="BusinessRejectReason" required="Y"/>
      <field name="BusinessRejectRefID" required="N"/>
      <field name="Text" required="N"/>
    </message>
    <message name="MemberKillSwitch" msgtype="UDA" msgcat="app">
      <field name="EntitlementRequestID" required="Y"/>
      <group name="NoPartyEntitlements" required="Y">
        <field name="ListUpdateAction" required="Y"/>
        <group name="NoPartyDetails" required="Y">
          <field name="PartyDetailID" required="Y"/>
          <field name="PartyDetailRole" required="Y"/>
        </group>
      </group>
    </message>
    <message name="MemberKillSwitchResponse" msgtype="UDB" msgcat="app">
      <field name="EntitlementRequestID" required="Y"/>
      <field name="EntitlementRequestStatus" required="Y"/>
      <field name="EntitlementRequestResult" required="N"/>
      <field name="Text" required="N"/>
      <group name="NoPartyEntitlements" required="Y">
        <field name="ListUpdateAction" required="Y"/>
        <group name="NoPartyDetails" required="Y">
          <field name="PartyDetailID" required="Y"/>
          <field name="PartyDetailRole" required="Y"/>
        </group>
        <field name="EntitlementStatus" required="Y"/>
      </group>
    </message>
    <message name="News" msgtype="B" msgcat="app">
      <field name="Headline" required="Y"/>
      <group name="LinesOfText" required="Y">
        <field name="Text" required="Y"/>
      </group>
    </message>
  </messages>
  <fields>
    <field number="1" name="Account" type="STRING"/>
    <field number="6" name="AvgPx" type="PRICE"/>
    <field number="7" name="BeginSeqNo" type="INT"/>
    <field number="8" name="BeginString" type="STRING"/>
    <field number="9" name="BodyLength" type="INT"/>
    <field number="10" name="CheckSum" type="STRING"/>
    <field number="11" name="ClOrdID" type="STRING"/>
    <field number="14" name="CumQty" type="QTY"/>
    <field number="16" name="EndSeqNo" type="INT"/>
    <field number="17" name="ExecID" type="STRING"/>
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING"/>
    <field number="19" name="ExecRefID" type="STRING"/>
    <field number="20" name="ExecTransType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="CANCEL"/>
      <value enum="3" description="STATUS"/>
    </field>
    <field number="21" name="HandlInst" type="CHAR">
      <value enum="1" description="AUTOMATED_PRIVATE"/>
      <value enum="2" description="AUTOMATED_PUBLIC"/>
      <value enum="3" description="MANUAL"/>
    </field>
    <field number="30" name="LastMkt" type="EXCHANGE"/>
    <field number="31" name="LastPx" type="PRICE"/>
    <field number="32" name="LastShares" type="QTY"/>
    <field number="33" name="LinesOfText" type="INT"/>
    <field number="34" name="MsgSeqNum" type="INT"/>
    <field number="35" name="MsgType" type="STRING"/>
    <field number="36" name="NewSeqNo" type="INT"/>
    <field number="37" name="OrderID" type="STRING"/>
    <field number="38" name="OrderQty" type="QTY"/>
    <field number="39" name="OrdStatus" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIALLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="E" description="PENDING_REPLACE"/>
    </field>
    <field number="40" name="OrdType" type="CHAR">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
      <value enum="3" description="STOP"/>
      <value enum="4" description="STOP_LIMIT"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN"/>
    <field number="44" name="Price" type="PRICE"/>
    <field number="45" name="RefSeqNum" type="INT"/>
    <field number="48" name="SecurityID" type="STRING"/>
    <field number="49" name="SenderCompID" type="STRING"/>
    <field number="50" name="SenderSubID" type="STRING"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
    <field number="54" name="Side" type="CHAR">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
    </field>
    <field number="55" name="Symbol" type="STRING"/>
    <field number="56" name="TargetCompID" type="STRING"/>
    <field number="57" name="TargetSubID" type="STRING"/>
    <field number="58" name="Text" type="STRING"/>
    <field number="59" name="TimeInForce" type="CHAR">
      <value enum="0" description="DAY"/>
      <value enum="1" description="GOOD_TILL_CANCEL"/>
      <value enum="2" description="AT_THE_OPENING"/>
      <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
      <value enum="4" description="FILL_OR_KILL"/>
      <value enum="6" description="GOOD_TILL_DATE"/>
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
    <field number="76" name="ExecBroker" type="STRING"/>
    <field number="77" name="OpenClose" type="CHAR">
      <value enum="O" description="OPEN"/>
      <value enum="C" description="CLOSE"/>
    </field>
    <field number="89" name="Signature" type="DATA"/>
    <field number="90" name="SecureDataLen" type="LENGTH"/>
    <field number="91" name="SecureData" type="DATA"/>
    <field number="93" name="SignatureLength" type="LENGTH"/>
    <field number="95" name="RawDataLength" type="LENGTH"/>
    <field number="96" name="RawData" type="DATA"/>
    <field number="97" name="PossResend" type="BOOLEAN"/>
    <field number="98" name="EncryptMethod" type="INT">
      <value enum="0" description="NONE"/>
    </field>
    <field number="99" name="StopPx" type="PRICE"/>
    <field number="102" name="CxlRejReason" type="INT">
      <value enum="0" description="TOO_LATE_TO_CANCEL"/>
      <value enum="1" description="UNKNOWN_ORDER"/>
      <value enum="2" description="EXCHANGE_OPTION"/>
      <value enum="3" description="ALREADY_PENDING"/>
    </field>
    <field number="103" name="OrdRejReason" type="INT">
      <value enum="0" description="EXCHANGE_OPTION"/>
      <value enum="1" description="UNKNOWN_SYMBOL"/>
      <value enum="2" description="EXCHANGE_CLOSED"/>
      <value enum="3" description="EXCEEDS_LIMIT"/>
      <value enum="4" description="TOO_LATE_TO_ENTER"/>
      <value enum="5" description="UNKNOWN_ORDER"/>
      <value enum="6" description="DUPLICATE_ORDER"/>
      <value enum="11" description="UNSUPPORTED"/>
      <value enum="13" description="INCORRECT_QUANTITY"/>
      <value enum="99" description="OTHER"/>
    </field>
    <field number="108" name="HeartBtInt" type="INT"/>
    <field number="109" name="ClientID" type="STRING"/>
    <field number="110" name="MinQty" type="QTY"/>
    <field number="111" name="MaxFloor" type="QTY"/>
    <field number="112" name="TestReqID" type="STRING"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING"/>
    <field number="117" name="QuoteID" type="STRING"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN"/>
    <field number="128" name="DeliverToCompID" type="STRING"/>
    <field number="129" name="DeliverToSubID" type="STRING"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN"/>
    <field number="142" name="SenderLocationID" type="STRING"/>
    <field number="143" name="TargetLocationID" type="STRING"/>
    <field number="144" name="OnBehalfOfLocationID" type="STRING"/>
    <field number="145" name="DeliverToLocationID" type="STRING"/>
    <field number="148" name="Headline" type="STRING"/>
    <field number="150" name="ExecType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIAL_FILL"/>
      <value enum="2" description="FILL"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="E" description="PENDING_REPLACE"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY"/>
    <field number="167" name="SecurityType" type="STRING">
      <value enum="OPT" description="OPTION"/>
      <value enum="MLEG" description="MULTILEG"/>
    </field>
    <field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
    <field number="200" name="MaturityMonthYear" type="MONTHYEAR"/>
    <field number="201" name="PutOrCall" type="INT">
      <value enum="0" description="PUT"/>
      <value enum="1" description="CALL"/>
    </field>
    <field number="202" name="StrikePrice" type="PRICE"/>
    <field number="204" name="CustomerOrFirm" type="INT">
      <value enum="0" description="CUSTOMER"/>
      <value enum="1" description="PROPRIETARY"/>
      <value enum="2" description="BROKER_DEALER"/>
      <value enum="3" description="BROKER_DEALER_AS_CUSTOMER"/>
      <value enum="4" description="MARKET_MAKER"/>
      <value enum="5" description="AWAY_MARKET_MAKER"/>
      <value enum="6" description="RETAIL_CUSTOMER"/>
      <value enum="7" description="PROPRIETARY_AS_CUSTOMER"/>
      <value enum="8" description="PROFESSIONAL_CUSTOMER"/>
      <value enum="9" description="JOINT_BACK_OFFICE"/>
    </field>
    <field number="205" name="MaturityDay" type="DAYOFMONTH"/>
    <field number="207" name="SecurityExchange" type="EXCHANGE"/>
    <field number="212" name="XmlDataLen" type="LENGTH"/>
    <field number="213" name="XmlData" type="DATA"/>
    <field number="347" name="MessageEncoding" type="STRING"/>
    <field number="354" name="EncodedTextLen" type="LENGTH"/>
    <field number="355" name="EncodedText" type="DATA"/>
    <field number="369" name="LastMsgSeqNumProcessed" type="INT"/>
    <field number="370" name="OnBehalfOfSendingTime" type="UTCTIMESTAMP"/>
    <field number="371" name="RefTagID" type="INT"/>
    <field number="372" name="RefMsgType" type="STRING"/>
    <field number="373" name="SessionRejectReason" type="INT"/>
    <field number="379" name="BusinessRejectRefID" type="STRING"/>
    <field number="380" name="BusinessRejectReason" type="INT">
      <value enum="0" description="OTHER"/>
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
      <value enum="99" description="OTHER_REASON"/>
    </field>
    <field number="383" name="MaxMessageSize" type="INT"/>
    <field number="384" name="NoMsgTypes" type="INT"/>
    <field number="385" name="MsgDirection" type="CHAR"/>
    <field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
    <field number="434" name="CxlRejResponseTo" type="CHAR">
      <value enum="1" description="ORDER_CANCEL_REQUEST"/>
      <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/>
    </field>
    <field number="439" name="ClearingFirm" type="STRING"/>
    <field number="440" name="ClearingAccount" type="STRING"/>
    <field number="442" name="MultiLegReportingType" type="CHAR">
      <value enum="2" description="LEG"/>
      <value enum="3" description="STRATEGY"/>
    </field>
    <field number="541" name="MaturityDate" type="LOCALMKTDATE"/>
    <field number="548" name="CrossID" type="STRING"/>
    <field number="549" name="CrossType" type="STRING"/>
    <field number="552" name="NoSides" type="INT"/>
    <field number="553" name="Username" type="STRING"/>
    <field number="554" name="Password" type="STRING"/>
    <field number="555" name="NoLegs" type="INT"/>
    <field number="564" name="LegPositionEffect" type="CHAR">
      <value enum="O" description="OPEN"/>
      <value enum="C" description="CLOSE"/>
    </field>
    <field number="600" name="LegSymbol" type="STRING"/>
    <field number="608" name="LegCFICode" type="STRING"/>
    <field number="611" name="LegMaturityDate" type="LOCALMKTDATE"/>
    <field number="612" name="LegStrikePrice" type="PRICE"/>
    <field number="623" name="LegRatioQty" type="QTY"/>
    <field number="624" name="LegSide" type="CHAR">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
      <value enum="5" description="SELL_SHORT"/>
      <value enum="6" description="SELL_SHORT_EXEMPT"/>
    </field>
    <field number="654" name="LegRefID" type="STRING"/>
    <field number="810" name="UnderlyingPx" type="PRICE"/>
    <field number="879" name="UnderlyingQty" type="QTY"/>
    <field number="1083" name="DisplayWhen" type="CHAR">
      <value enum="1" description="IMMEDIATE"/>
      <value enum="2" description="EXHAUST"/>
    </field>
    <field number="1092" name="PriceProtectionScope" type="CHAR"/>
    <field number="1324" name="ListUpdateAction" type="CHAR">
      <value enum="D" description="DELETE"/>
    </field>
    <field number="1506" name="SideTradeID" type="STRING"/>
    <field number="1671" name="NoPartyDetails" type="INT"/>
    <field number="1691" name="PartyDetailID" type="STRING"/>
    <field number="1693" name="PartyDetailRole" type="INT">
      <value enum="55" description="PORT"/>
      <value enum="59" description="FIRM"/>
    </field>
    <field number="1770" name="EntitlementRequestID" type="STRING"/>
    <field number="1772" name="NoPartyEntitlements" type="INT"/>
    <field number="1881" name="EntitlementRequestResult" type="INT">
      <value enum="99" description="OTHER"/>
    </field>
    <field number="1882" name="EntitlementRequestStatus" type="INT">
      <value enum="0" description="ACCEPTED"/>
      <value enum="2" description="REJECTED"/>
    </field>
    <field number="1883" name="EntitlementStatus" type="INT">
      <value enum="0" description="ACCEPTED"/>
      <value enum="2" description="REJECTED"/>
    </field>
    <field number="7901" name="ExecutingParticipantID" type="STRING"/>
    <field number="8020" name="DisplayRange" type="QTY"/>
    <field number="8601" name="AuctionInst" type="INT">
      <value enum="0" description="FLASH"/>
      <value enum="1" description="DO_NOT_FLASH"/>
    </field>
    <field number="9043" name="StepUpType" type="INT">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
    </field>
    <field number="9044" name="StepUpPrice" type="PRICE"/>
    <field number="9076" name="StockLegGiveUp" type="STRING"/>
    <field number="9202" name="SpecialOrdType" type="CHAR">
      <value enum="B" description="BLOCK"/>
      <value enum="A" description="EXPOSE"/>
      <value enum="N" description="DO_NOT_EXPOSE"/>
    </field>
    <field number="9203" name="ExposureFlag" type="STRING"/>
    <field number="9204" name="BrokerPct" type="INT"/>
    <field number="9303" name="RoutingInst" type="INT">
      <value enum="1" description="SWEEP"/>
    </field>
    <field number="9730" name="LiquidityIndicator" type="STRING"/>
    <field number="9811" name="PriceDelta" type="FLOAT"/>
    <field number="9861" name="BranchSeqNbr" type="STRING"/>
    <field number="20108" name="SessionTimeout" type="INT"/>
  </fields>
</fix>
