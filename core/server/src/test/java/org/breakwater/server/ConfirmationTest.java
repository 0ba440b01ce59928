package org.breakwater.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.journal.Day;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfirmationTest {
    private RunningFile run;

    @BeforeEach
    void restAnOrderAndAQuote(@TempDir Path folder) throws IOException {
        run = new RunningFile(folder);
        run.restart(false);
        NewOrder order = new NewOrder();
        order.port = logIn("AFIX");
        order.freshId().set("g1");
        order.identifier = number(NameKind.IDENTIFIER, "ALF2");
        order.series = number(NameKind.SERIES, "XYZ990116C00100000");
        order.qty = 1;
        order.price = Price.DOLLAR;
        order.tif = TimeInForce.GTC;
        exchange().call(order);
        NewQuote quote = new NewQuote();
        quote.port = logIn("MSQF");
        quote.series = number(NameKind.SERIES, "XYZ990116C00110000");
        quote.bid = Price.DOLLAR;
        quote.bidQty = 1;
        exchange().call(quote);
        assertThat(resting()).isEqualTo(2);
    }

    @AfterEach
    void stop() {
        run.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        XYZ990116C00100000,          |''          | 1 | cancel 1 order of ALPHA; withdraw 1 series (XYZ990116C00100000)
        XYZ990116C00110000,          |''          | 1 | cancel 1 quote of MAKER; withdraw 1 series (XYZ990116C00110000)
        ALFA, ALF2                   | ALFA       | 1 | cancel 1 order of ALPHA
        , ALF2(: .ISE.)?             |''          | 1 | cancel 1 order of ALPHA; withdraw 1 identifier (ALF2)
        ABC, XYZ                     | ABC        | 1 | cancel 1 quote of MAKER
        .*SPARE.*                    |''          | 2 | withdraw 1 port (SPARE)
        .*CHARLIE.*                  |''          | 2 | withdraw 1 member (CHARLIE)
        (?s)users:.*                 |''          | 2 | withdraw 2 users (ops, risk)
        '(?<=ISE: .rulebook: ise)'   | ', schedule: {zone: America/New_York, preOpen: "07:00", open: "08:00", close: "09:00"}' | 1 | cancel 1 quote of MAKER
        """)
    void aDestructiveChangeIsNamedAndAppliedOnlyIfConfirmed(String pattern, String replacement, int left, String losses)
            throws IOException {
        run.edit(pattern, replacement);
        assertThat(String.join("; ", run.reload(true, false).needConfirmation()))
                .isEqualTo(losses);
        assertThatThrownBy(() -> run.reload(false, false)).hasMessageContainingAll(losses, "--confirm");
        run.server().reload("SIGHUP");
        assertThat(run.reload(true, false).summary()).isNotEmpty();
        assertThat(resting()).isEqualTo(2);

        run.reload(false, true);
        assertThat(run.reload(true, false).summary()).isEmpty();
        assertThat(resting()).isEqualTo(left);
    }

    @Test
    void aRiskLimitIsNotWithdrawnUnasked() throws IOException {
        run.edit("(?=mnemonics: .ALFA)", "limits: {rate: {counts: orders, max: 50, window: 1s}}\n    ");
        run.reload(false, false);
        run.edit("nothing", "");

        assertThatThrownBy(() -> run.reload(false, false)).hasMessageContainingAll("ALPHA/rate", "--confirm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        , XYZ990116C00120000 |''
        ticks: penny         | ticks: non-penny
        .*GEMX.*             |''
        of: ALPHA            | of: BRAVO
        ALFA, ALF2           | ALF2, ALFA
        """)
    void aChangeThatDestroysNothingNeedsNone(String pattern, String replacement) throws IOException {
        run.edit(pattern, replacement);
        assertThat(run.reload(false, false).summary()).isNotEmpty();
        assertThat(resting()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        XYZ990116C00100000, | cancel 1 order of ALPHA
        .*SPARE.*           | withdraw 1 port (SPARE)
        .*risk.*            | withdraw 1 user (risk)
        """)
    void aStartIsRefusedLikeAReloadAndJournalsNothing(String cut, String loss) throws IOException {
        run.close();
        long inputs = Day.findIn(run.data).get(0).inputs().end();
        run.edit(cut, "");
        assertThatThrownBy(() -> run.restart(false))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(loss, "--confirm");
        assertThat(Day.findIn(run.data).get(0).inputs().end()).isEqualTo(inputs);

        run.restart(true);
        run.restart(false);
        assertThat(run.reload(true, false).summary()).isEmpty();
    }

    @Test
    void anExpiredSeriesGoesByItselfThoughTheFileStillHasIt() throws IOException {
        for (String operator : List.of("", "ops")) {
            DefineSeries series = new DefineSeries();
            series.name = operator.isEmpty() ? "XYZ200117C00100000" : "XYZ200117P00100000";
            series.underlying = "XYZ";
            series.operator = operator;
            exchange().call(series);
        }
        run.edit("XYZ990116C00120000", "$0, XYZ200117C00100000");
        assertThat(run.reload(false, false).changes())
                .containsExactly("withdraw series XYZ200117C00100000", "withdraw series XYZ200117P00100000");
        assertThat(run.reload(false, false).changes()).isEmpty();
    }

    private Exchange exchange() {
        return run.server().exchange();
    }

    private int number(NameKind kind, String name) {
        return exchange().directory().number(kind, name);
    }

    private int logIn(String port) {
        Login login = new Login();
        login.port = number(NameKind.PORT, port);
        login.timeout = port.equals("MSQF") ? 99 * Times.SECOND : Times.NONE;
        exchange().call(login);
        return login.port;
    }

    private long resting() {
        return exchange()
                .ask(engine ->
                        engine.market().live.size() + engine.market().books.restingQuotes());
    }
}
