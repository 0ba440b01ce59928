package org.breakwater.cli.ctl;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.breakwater.cli.Terminal;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.input.DefineGroup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "ctl",
        description =
                "Give a command to a running exchange, through its console. The password comes from BREAKWATER_PASSWORD, a prompt or standard input.",
        footer = "%nExample:%n  breakwater ctl --user ops reentry --venue ISE --identifier ALFA --caller 'risk desk'")
public final class CtlCommand {
    private static final String EXAMPLE = "%nExample:%n  breakwater ctl --user ops ";

    /** Each is a route, and the name of the list in its answer. */
    enum View {
        SESSIONS,
        BLOCKS,
        AUCTIONS,
        ROUTES,
        PHASES,
        LIMITS,
        TRAIL
    }

    @Option(
            names = "--url",
            scope = ScopeType.INHERIT,
            paramLabel = "URL",
            description = "The console; http://127.0.0.1:8080 by default.")
    String url = "http://127.0.0.1:8080";

    @Option(
            names = "--user",
            required = true,
            scope = ScopeType.INHERIT,
            paramLabel = "NAME",
            description = "Your console login, which the journal records.")
    String user = "";

    @Option(
            names = "--certificate",
            scope = ScopeType.INHERIT,
            paramLabel = "FILE",
            description = "The console's certificate, if Java does not already trust it.")
    @Nullable
    Path certificate;

    @Command(
            name = "show",
            description = "Print a list, with a JSON object to a line.",
            footer = EXAMPLE + "show blocks")
    void show(
            @Parameters(paramLabel = "sessions|blocks|auctions|routes|phases|limits|trail", description = "Which list.")
                    View view)
            throws IOException, InterruptedException {
        String name = view.name().toLowerCase(Locale.ROOT);
        print(client().view(name).path(name), "There are none.");
    }

    @Command(
            name = "kill",
            description = "Pull the Kill Switch, as a member or for one that has called.",
            footer = EXAMPLE + "kill --member MAKER --venue ISE --group desk --quotes --caller Pat")
    void kill(
            @Option(names = "--member", paramLabel = "NAME", description = "The member; staff must give it.") @Nullable
                    String member,
            @Option(
                            names = "--venue",
                            required = true,
                            paramLabel = "NAME",
                            description = "The venue. A cross-market one takes the others with it.")
                    String venue,
            @Option(names = "--identifier", split = ",", paramLabel = "NAME", description = "A mnemonic or badge.")
                    @Nullable
                    List<String> identifiers,
            @Option(
                            names = "--group",
                            paramLabel = "NAME",
                            description = "One of the member's groups, in place of identifiers.")
                    @Nullable
                    String group,
            @Option(names = "--orders", description = "Cancel and block orders.") boolean orders,
            @Option(names = "--quotes", description = "Cancel and block quotes.") boolean quotes,
            @Option(names = "--caller", paramLabel = "WHO", description = "Who called; staff must give it.") @Nullable
                    String caller)
            throws IOException, InterruptedException {
        send(
                "kill",
                new Row()
                        .with("member", member)
                        .with("venue", venue)
                        .with("identifiers", identifiers)
                        .with("group", group)
                        .with("orders", orders)
                        .with("quotes", quotes)
                        .with("caller", caller));
    }

    @Command(
            name = "reentry",
            description = "Lift an identifier's Kill Switch block.",
            footer = EXAMPLE + "reentry --venue ISE --identifier ALFA --caller Pat")
    void reentry(
            @Option(
                            names = "--venue",
                            required = true,
                            paramLabel = "NAME",
                            description = "The venue. A cross-market one takes the others with it.")
                    String venue,
            @Option(names = "--identifier", required = true, paramLabel = "NAME", description = "A mnemonic or badge.")
                    String identifier,
            @Option(names = "--caller", required = true, paramLabel = "WHO", description = "Who called.") String caller)
            throws IOException, InterruptedException {
        send(
                "reentry",
                new Row().with("venue", venue).with("identifier", identifier).with("caller", caller));
    }

    @Command(
            name = "timeout",
            description = "Set a port's timeout, from its next session on.",
            footer = EXAMPLE + "timeout --port MSQF --timeout 500ms")
    void timeout(
            @Option(names = "--port", required = true, paramLabel = "NAME", description = "The port.") String port,
            @Option(names = "--timeout", required = true, paramLabel = "5s", description = "Such as 500ms or 5s.")
                    String timeout)
            throws IOException, InterruptedException {
        send("timeout", new Row().with("port", port).with("timeout", timeout));
    }

    @Command(
            name = "election",
            description = "Set whether a port's orders are cancelled when it is lost.",
            footer = EXAMPLE + "election --port BFIX --cancel-on-disconnect true")
    void election(
            @Option(names = "--port", required = true, paramLabel = "NAME", description = "The port.") String port,
            @Option(
                            names = "--cancel-on-disconnect",
                            required = true,
                            paramLabel = "true|false|unset",
                            description = "Unset leaves it to the rulebook.")
                    String cancelOnDisconnect)
            throws IOException, InterruptedException {
        send("election", new Row().with("name", port).with("cancelOnDisconnect", cancelOnDisconnect));
    }

    @Command(
            name = "trade-range",
            description = "Set the Acceptable Trade Range of one category.",
            footer = EXAMPLE + "trade-range --venue ISE --category penny --amount 0.10")
    void tradeRange(
            @Option(names = "--venue", required = true, paramLabel = "NAME", description = "The venue.") String venue,
            @Option(
                            names = "--category",
                            required = true,
                            paramLabel = "CATEGORY",
                            description = "non-penny, penny or all-penny.")
                    String category,
            @Option(names = "--amount", paramLabel = "0.10", description = "Leave it out for no range.") @Nullable
                    String amount)
            throws IOException, InterruptedException {
        send(
                "trade-range",
                new Row().with("name", venue).with("category", category).with("amount", amount));
    }

    @Command(
            name = "group",
            description = "Define a group that one Kill Switch request can name.",
            footer = EXAMPLE + "group --member MAKER --group all --identifier 123A,123B")
    void group(
            @Option(names = "--member", required = true, paramLabel = "NAME", description = "The member.")
                    String member,
            @Option(names = "--group", required = true, paramLabel = "NAME", description = "The group.") String group,
            @Option(
                            names = "--identifier",
                            required = true,
                            split = ",",
                            paramLabel = "NAME",
                            description = "A mnemonic or badge.")
                    List<String> identifiers)
            throws IOException, InterruptedException {
        send("group", new Row().with("name", DefineGroup.nameOf(member, group)).with("identifiers", identifiers));
    }

    @Command(
            name = "series",
            description = "List a series.",
            footer = EXAMPLE + "series --class XYZ --symbol XYZ300118C00105000")
    void series(
            @Option(names = "--class", required = true, paramLabel = "NAME", description = "Its class.")
                    String underlying,
            @Option(names = "--symbol", required = true, paramLabel = "OSI", description = "Its OSI symbol.")
                    String symbol)
            throws IOException, InterruptedException {
        send("series", new Row().with("name", symbol).with("underlying", underlying));
    }

    @Command(name = "snapshot", description = "Take a snapshot.", footer = EXAMPLE + "snapshot")
    void snapshot() throws IOException, InterruptedException {
        send("snapshot", new Row());
    }

    @Command(
            name = "settle",
            description =
                    "Settle a routed piece, once you have learnt what became of it. What was not filled comes back.",
            footer = EXAMPLE + "settle --route 12 --filled 0")
    void settle(
            @Option(
                            names = "--route",
                            required = true,
                            paramLabel = "NUMBER",
                            description = "The piece, as 'ctl show routes' numbers it.")
                    int route,
            @Option(
                            names = "--filled",
                            required = true,
                            paramLabel = "QTY",
                            description = "How much of it the away market filled.")
                    int filled,
            @Option(names = "--price", paramLabel = "1.05", description = "The price it was routed at, by default.")
                    @Nullable
                    String price)
            throws IOException, InterruptedException {
        send("settle", new Row().with("route", route).with("filled", filled).with("price", price));
    }

    /** What a halt and its end both name. */
    static final class Target {
        @Option(names = "--venue", paramLabel = "NAME", description = "Every venue by default.")
        @Nullable
        String venue;

        @Option(names = "--class", paramLabel = "NAME", description = "A class.")
        @Nullable
        String underlying;

        @Option(names = "--series", paramLabel = "OSI", description = "One series, in place of a class.")
        @Nullable
        String series;

        @Option(names = "--limit-state", description = "Not a halt, but the underlying's limit-up or limit-down state.")
        boolean limitState;

        Row fields() {
            return new Row()
                    .with("venue", venue)
                    .with("underlying", underlying)
                    .with("series", series)
                    .with("limitState", limitState);
        }
    }

    @Command(name = "halt", description = "Halt a class or a series.", footer = EXAMPLE + "halt --class XYZ")
    void halt(@Mixin Target target) throws IOException, InterruptedException {
        send("halt", target.fields());
    }

    @Command(
            name = "reopen",
            description = "End a halt, or stop a series waiting for market makers.",
            footer = EXAMPLE + "reopen --class XYZ")
    void reopen(@Mixin Target target) throws IOException, InterruptedException {
        send("reopen", target.fields());
    }

    @Command(
            name = "phase",
            description = "Move a venue to another phase, until its schedule next moves it.",
            footer = EXAMPLE + "phase --venue ISE --to closed")
    void phase(
            @Option(names = "--venue", required = true, paramLabel = "NAME", description = "The venue.") String venue,
            @Option(
                            names = "--to",
                            required = true,
                            paramLabel = "PHASE",
                            description = "pre-open, opening, trading or closed.")
                    String phase)
            throws IOException, InterruptedException {
        send("phase", new Row().with("venue", venue).with("phase", phase));
    }

    @Command(
            name = "limit",
            description = "Define a market-wide limit.",
            footer = EXAMPLE + "limit --name ALPHA/rate --counts orders --max 500 --window 1s")
    void limit(
            @Option(
                            names = "--name",
                            required = true,
                            paramLabel = "MEMBER/limit",
                            description = "A name that is already defined is redefined.")
                    String name,
            @Option(
                            names = "--counts",
                            required = true,
                            paramLabel = "WHAT",
                            description = "orders, contracts or purges.")
                    String counts,
            @Option(names = "--max", required = true, paramLabel = "COUNT", description = "The most that is allowed.")
                    int max,
            @Option(names = "--window", required = true, paramLabel = "1s", description = "Within this long.")
                    String window,
            @Option(
                            names = "--identifier",
                            split = ",",
                            paramLabel = "NAME",
                            description = "All of the member's by default.")
                    @Nullable
                    List<String> identifiers,
            @Option(
                            names = "--venue",
                            split = ",",
                            paramLabel = "NAME",
                            description = "All under the ise rulebook by default.")
                    @Nullable
                    List<String> venues,
            @Option(names = "--cancel", description = "Cancel open orders as well as blocking new ones.")
                    boolean cancel)
            throws IOException, InterruptedException {
        send(
                "limit",
                new Row()
                        .with("name", name)
                        .with("counts", counts)
                        .with("max", max)
                        .with("window", window)
                        .with("identifiers", identifiers)
                        .with("venues", venues)
                        .with("cancel", cancel));
    }

    @Command(
            name = "quote-limit",
            description = "Define a badge's quote limits. One that is left out does not apply.",
            footer = EXAMPLE + "quote-limit --name 123A/XYZ --window 1s --volume 500")
    void quoteLimit(
            @Option(
                            names = "--name",
                            required = true,
                            paramLabel = "BADGE[/CLASS]",
                            description = "For every class, or for one.")
                    String name,
            @Option(names = "--window", required = true, paramLabel = "1s", description = "From 100ms to 30s.")
                    String window,
            @Option(names = "--percentage", paramLabel = "N", description = "Of its quotes' sizes.") int percentage,
            @Option(names = "--volume", paramLabel = "N", description = "Contracts.") int volume,
            @Option(names = "--delta", paramLabel = "N", description = "Net contracts long or short the underlying.")
                    int delta,
            @Option(names = "--vega", paramLabel = "N", description = "Net contracts bought or sold.") int vega)
            throws IOException, InterruptedException {
        send(
                "quote-limit",
                new Row()
                        .with("name", name)
                        .with("window", window)
                        .with("percentage", percentage)
                        .with("volume", volume)
                        .with("delta", delta)
                        .with("vega", vega));
    }

    private void send(String command, Row fields) throws IOException, InterruptedException {
        print(client().command(command, fields.map()).path("events"), "Done.");
    }

    private ApiClient client() throws IOException {
        String password = System.getenv("BREAKWATER_PASSWORD");
        return new ApiClient(
                url,
                user,
                password != null ? password : Terminal.readPassword("Password for " + user + ": "),
                certificate);
    }

    private static void print(JsonNode rows, String ifNone) {
        rows.forEach(System.out::println);
        if (rows.isEmpty()) {
            System.err.println(ifNone);
        }
    }
}
