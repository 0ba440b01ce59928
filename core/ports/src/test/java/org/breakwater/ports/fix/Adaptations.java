package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How QuickFIX/J's scripts, which assume an application that echoes orders, are fitted to an exchange. */
final class Adaptations {
    /** These run too, and must still fail, so that the list stays true. */
    static final Map<String, String> NOT_APPLICABLE = Map.of(
            "14b_RequiredFieldMissing", "ISE's dialect answers a missing body tag with a Business Message Reject",
            "14i_RepeatingGroupCountNotEqual", "the dialect's orders have no repeating group",
            "19a_PossResendMessageThatHAsAlreadyBeenSent", "a ClOrdID that is used again is rejected, and not ignored",
            "21_RepeatingGroupSpecifierWithValueOfZero", "the dialect has no Security Definition",
            "2m_BodyLengthValueNotCorrect", "it expects the message after a garbled one to be lost too",
            "6_SendTestRequest", "a TestRequest goes at half the timeout, by L15");

    private static final Set<String> RESET_ON_DISCONNECT =
            Set.of("2i_BeginStringValueUnexpected", "2k_CompIDDoesNotMatchProfile", "2o_SendingTimeValueOutOfRange");

    private Adaptations() {}

    static List<String> of(String name, List<String> script) {
        return script.stream().map(line -> asAnExchange(forScript(name, line))).toList();
    }

    private static String forScript(String name, String line) {
        if (RESET_ON_DISCONNECT.contains(name)) {
            return line.replace("|98=0|", "|98=0|141=Y|");
        }
        return switch (name) {
            // With a timeout of its own, HeartBtInt is only the interval.
            case "4a_NoDataSentDuringHeartBtInt" ->
                line.startsWith("I") ? line.replace("|98=0|", "|98=0|20108=30000|") : line;
            case "RejectResentMessage" ->
                line.replace("|126=20040415|", "|110=x|").replace("|371=126|", "|371=110|");
            case "14e_IncorrectEnumValue" -> line.replace("|167=FUT|", "|167=OPT|");
            default -> line;
        };
    }

    /** An order is a limit order for a listed option, and is answered by a report in place of an echo. */
    private static String asAnExchange(String line) {
        if (!line.contains("|35=D|") || line.startsWith("E")) {
            return line.replace("|35=D|", "|35=8|");
        }
        String terms = Stream.of("167=OPT", "541=20300118", "201=1", "202=100", "77=O", "204=0", "38=1", "44=1")
                .filter(field -> !line.contains("|" + field.substring(0, field.indexOf('=') + 1)))
                .collect(Collectors.joining("|", "|55=XYZ|", "|"));
        return line.replaceFirst("\\|55=\\w+\\|", terms)
                .replace("|40=1|", "|40=2|")
                .replace("|21=3|", "|21=1|");
    }
}
