package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.breakwater.engine.Fixture;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A session lasts no longer than the password that admitted it. */
class ChangedPasswordTest {
    private LiveExchange live;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        live.exchange.call(Fixture.dropCopy("BDROP", "BRAVO"));
    }

    @AfterEach
    void close() throws Exception {
        live.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"BFIX", "BDROP"})
    void aFixSessionIsLoggedOutWithTheReasonAndNoOtherIs(String port) throws Exception {
        FixTrader other = live.fix("AFIX").logOn(live.address("fix"));
        FixTrader old = live.fix(port).logOn(live.address("fix"));

        live.changePassword(port);

        old.expect("35=5|58=the password of " + port + " has been changed or removed");
        old.expectClose();
        live.awaitInJournal("> loggedOff: { port: " + port + ", reason: dropped");
        live.fix(port).connect(live.address("fix"), "108=30|141=Y").expect("35=A|34=1");
        other.send("35=1|112=probe");
        other.expect("35=0|112=probe");
    }

    @ParameterizedTest
    @CsvSource({"otto, BOTTO", "sqf, MSQF"})
    void aSoupSessionIsToldWhyAndHungUpOn(String protocol, String port) throws Exception {
        RawSoup old = live.soup(protocol, port);

        live.changePassword(port);

        assertThat(new String(old.next(), US_ASCII))
                .isEqualTo("+the password of " + port + " has been changed or removed");
        assertThat(old.next()).isNull();
        live.awaitInJournal("> loggedOff: { port: " + port + ", reason: dropped");
        assertThat(live.soup(protocol, port).accepted).isNotBlank();
    }

    @Test
    void whoeverHadTheOldPasswordKeepsNoQuotes() throws Exception {
        live.quoteTwoCalls();

        live.changePassword("MSQF");

        live.awaitInJournal("> loggedOff: { port: MSQF, reason: dropped");
        live.awaitInJournal("> quotesPurged");
    }
}
