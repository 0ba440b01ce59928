package org.breakwater.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.console.board.Board;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.DefineClearingMember;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;

/** The fixture's exchange with a console, and clients of it. */
final class LiveConsole implements AutoCloseable {
    static final String XYZ = Fixture.SERIES.get(0);
    static final List<User> USERS = List.of(
            new User("ops", Role.OPERATOR, ""),
            new User("alpha", Role.MEMBER, "ALPHA"),
            new User("bravo", Role.MEMBER, "BRAVO"),
            new User("maker", Role.MEMBER, "MAKER"),
            new User("clear", Role.CLEARING, "CLEAR"),
            new User("other", Role.CLEARING, "OTHER"));

    record Answer(int status, String body, HttpHeaders headers) {
        JsonNode json() throws IOException {
            assertThat(status).as(body).isEqualTo(200);
            return new ObjectMapper().readTree(body);
        }
    }

    final Exchange exchange;
    final Passwords passwords;
    final Map<String, String> secrets = new HashMap<>();
    WebConsole console;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    LiveConsole(Path folder) throws Exception {
        List<Definition> listing = Fixture.definitions(15 * Price.CENT);
        DefineClearingMember other = new DefineClearingMember();
        other.name = "OTHER";
        listing.add(other);
        ((DefineVenue) listing.get(0)).flash = Times.SECOND;
        exchange = Exchange.in(folder.resolve("data"))
                .publishers(entry -> List.of(new Board(entry)))
                .durability(Durability.OS)
                .listing(listing)
                .start();
        passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        for (User user : USERS) {
            secrets.put(user.name(), passwords.generate(user.name()));
        }
        serve(0);
    }

    void serve(int port) throws IOException {
        Map<String, User> users = USERS.stream().collect(Collectors.toMap(User::name, user -> user));
        console = WebConsole.start(
                exchange,
                new ConsoleSettings(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), port), users, Optional.empty()),
                passwords);
    }

    String url() {
        return "http://127.0.0.1:" + console.address().getPort();
    }

    /**
     * As a program, with HTTP Basic; as a stranger if the user is null. A body, in which ' stands for ", makes it a
     * POST.
     */
    Answer call(String user, String path, String body) throws Exception {
        List<String> headers = new ArrayList<>(List.of("Content-Type", "application/json"));
        if (user != null) {
            headers.addAll(List.of("Authorization", basic(user, secrets.get(user))));
        }
        return send(path, body == null ? null : body.replace('\'', '"'), headers.toArray(String[]::new));
    }

    JsonNode view(String user, String path) throws Exception {
        return call(user, "/api/" + path, null).json();
    }

    JsonNode command(String user, String path, String body) throws Exception {
        return call(user, "/api/" + path, body).json().get("events");
    }

    Answer logIn(String user, String password, String... headers) throws Exception {
        return send(
                "/",
                "user=" + user + "&password=" + password,
                Stream.concat(Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    Answer send(String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path));
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    static String basic(String user, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    /** MAKER's two badges quote 1.00 to 1.20 over a session that no socket holds. */
    void quote() {
        Login login = new Login();
        login.port = number(NameKind.PORT, "MSQF");
        login.timeout = 99 * Times.SECOND;
        exchange.submit(login);
        for (String badge : List.of("123A", "123B")) {
            NewQuote quote = new NewQuote();
            quote.port = login.port;
            quote.identifier = number(NameKind.IDENTIFIER, badge);
            quote.series = 1;
            quote.bid = Price.parse("1.00");
            quote.ask = Price.parse("1.20");
            quote.bidQty = 10;
            quote.askQty = 10;
            exchange.submit(quote);
        }
        exchange.drain();
    }

    void offerAway(String price) {
        AwayQuote quote = new AwayQuote();
        quote.market = 1;
        quote.series = 1;
        quote.ask = Price.parse(price);
        quote.askQty = 50;
        exchange.call(quote);
    }

    static String order(String id, String side, int qty, String price) {
        return "{'venue':'ISE','id':'%s','series':'%s','side':'%s','qty':%d,'price':%s}"
                .formatted(id, XYZ, side, qty, price);
    }

    @Override
    public void close() {
        console.close();
        exchange.close();
    }

    private int number(NameKind kind, String name) {
        return exchange.directory().number(kind, name);
    }
}
