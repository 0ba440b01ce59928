package org.breakwater.ports.sqf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqfPortTest {
    private static final String HEAD = "2a4=123A 6u8=-2 14u8=99 ";
    /** 10 at 0.95, 20 at 1.05. */
    private static final String BLOCK = "0a2=QA " + HEAD + "22u2=1 24u4=1 28u4=9500 32u4=10 36u4=10500 40u4=20 44a1=N ";

    LiveExchange live;
    RawSoup maker;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        live = new LiveExchange(folder);
        maker = live.soup("sqf", "MSQF");
    }

    @AfterEach
    void stop() throws Exception {
        live.close();
    }

    @Test
    void theDayBeginsWithSystemEventsAndTheDirectory() throws Exception {
        RawSoup other = live.connect("sqf").logIn("MXYZ", live.password("MXYZ"), 1, "15000");

        for (String code : List.of("O", "S", "B", "Q")) {
            other.expect('S', 13, "0a2=AS 2?8 10a1=" + code + " 11u1=9");
        }
        other.expect(
                'S', 61, "0a2=AD 2?8 10u4=1 14a8=XYZ 22u2=15410 24u4=1000000 28a1=C 29a13=XYZ 42a1=N 43a1=Y 44a1=S");
        other.expect('S', 15, "0a2=AH 2?8 10u4=1 14a1=T");
    }

    @Test
    void aBlockIsOneInputWithAStatusForEachQuote() throws Exception {
        maker.send(
                87, BLOCK + "22u2=3 45u4=77 49u4=9500 53u4=1 65a1=N 66u4=2 70u4=9500 74u4=1 78u4=9500 82u4=1 86a1=R");

        maker.expect('U', 54, "0a2=QS " + HEAD + "22a1 23u2=3 25u2=1 27a1 28?8 36a1=B 45a1=G");
        assertThat(live.journal()).filteredOn(line -> line.startsWith("quote")).hasSize(1);
    }

    @Test
    void anExecutionNamesTheQuoteByItsOwnIdOrItsBlocks() throws Exception {
        FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
        String execution = "0a2=NE 2?8 10a4=123A 14u4=1 30u4=10500 34a1=S 35u4=3 39u1=1 ";
        maker.send(45, BLOCK);
        maker.skip(1);
        alpha.order("b1", 1, 3, "1.05");
        maker.expect('S', 48, execution + "18u8=-2 40u4=1 44u4=2");

        maker.send(53, "0a2=Qm " + HEAD + "22u2=1 24u8=555 32u4=1 44u4=10500 48u4=30 52a1=N");
        maker.expect('U', 52, "0a2=Qs " + HEAD + "22a1 23u2=1 25u2=1 27a1 28?8 36u8=0 44u8=4");
        alpha.order("b2", 1, 3, "1.05");
        maker.expect('S', 48, execution + "18u8=555 40u4=2 44u4=4");
    }

    @Test
    void purgesAndReentriesAreAnsweredAndNoticed() throws Exception {
        String reentry = "0a2=RU 2a4=123A 6u8=8 14a13=XYZ 27a1=O";
        maker.send(45, BLOCK);
        maker.skip(1);
        maker.send(36, "0a2=Pu " + HEAD + "22a13=XYZ 35a1=S");
        maker.expect('U', 44, "0a2=NU 2?8 10a4=123A 14a13=XYZ 27a1=U 28u8=-2 36?8");
        maker.expect('U', 31, "0a2=Pr " + HEAD + "22a1 23?8");
        maker.send(28, reentry);
        maker.expect('U', 23, "0a2=RR 2a4=123A 6u8=8 14a1");
        maker.expect('U', 44, "0a2=NR 2?8 10a4=123A 14a13=XYZ 27a1=N 28u8=8");

        ConsoleKill kill = new ConsoleKill();
        kill.member = live.exchange.directory().number(NameKind.MEMBER, "MAKER");
        kill.venue = 1;
        kill.identifiers = new int[] {live.exchange.directory().number(NameKind.IDENTIFIER, "123A")};
        kill.quotes = true;
        live.exchange.submit(kill);
        maker.expect('U', 44, "0a2=NU 2?8 10a4=123A 14a13=* 27a1=M 36?8");
        maker.send(45, BLOCK);
        maker.expect('U', 36, "0a2=QS " + HEAD + "22a1 23u2=1 27a1=K");
        maker.send(28, reentry);
        maker.expect('U', 23, "0a2=RR 2a4=123A 6u8=8 14a1=K");
        live.reenter("123A");
        maker.expect('U', 44, "0a2=NR 2?8 10a4=123A 14a13=* 27a1=K");
    }

    @Test
    void aSideThatWouldLockAnAwayMarketIsNoticedUntilASubscriptionSaysNot() throws Exception {
        live.offerAway(95, 5);
        maker.send(45, BLOCK);
        maker.expect('U', 51, "0a2=ND 2?8 10a4=123A 14u8=-2 22u4=1 26a1=S 27?8");
        maker.skip(1);

        maker.send(38, "0a2=AB 2a4=123A 6u8=3 14a24=QA");
        maker.expect('U', 15, "0a2=Ab 2a4=123A 6u8=3 14a1");
        maker.send(45, BLOCK);
        maker.expect('U', 36, "0a2=QS 2?34");
    }

    @Test
    void aFlashIsAnnouncedAndAnswered() throws Exception {
        String response = "2a4=123A 6u8=5 14u4=1 18a1=A 19u4=1 23u4=10000 27a1=S 28u4=8 ";
        live.offerAway(100, 50);
        live.fix("AFIX").logOn(live.address("fix")).order("b1", 1, 10, "1.00");
        maker.expect(
                'U',
                71,
                "0a2=NA 2?8 10a1=S 11u4=1 15u4=1 19a1=L 20a1=B 21u4=10000 29u4=10 33a1=0 34a1=C 35a4 47a1=S 48a1=I");

        maker.send(32, "0a2=SB " + response + "19u4=2");
        maker.send(32, "0a2=SB " + response + "28u4=2");
        maker.send(32, "0a2=SB " + response);
        maker.expect('S', 15, "0a2=SR 2a4=123A 6u8=5 14a1=Q");
        maker.expect('S', 32, "0a2=SA " + response + "28u4=2");
        maker.expect('S', 49, "0a2=NS 2?8 10a4=123A 14u4=1 18a1=C 19u8=5 27u4=1 31u4=10000 35a1=S 36u4=2");
        maker.expect('S', 32, "0a2=SA " + response);
        maker.expect(
                'S',
                49,
                "0a2=NS 2?8 10a4=123A 14u4=1 18a1=E 19u8=5 27u4=1 31u4=10000 35a1=S 36u4=8 40u1=9 41u4=1 45u4=2");
        maker.expect('U', 71, "0a2=NA 2?69 47a1=E");
    }

    @Test
    void aMakerSetsItsOwnVolumeLimitAndIsPurgedBeyondIt() throws Exception {
        maker.send(76, "0a2=AE 2a4=123A 6u8=5 14a1=O 15a13=XYZ 28u2=20000 32u4=5");
        maker.expect('U', 15, "0a2=Ae 2a4=123A 6u8=5 14a1");
        maker.send(45, BLOCK);
        maker.skip(1);

        live.fix("AFIX").logOn(live.address("fix")).order("b1", 1, 6, "1.05");

        maker.skip(1);
        maker.expect('U', 44, "0a2=NU 2?8 10a4=123A 14a13=XYZ 27a1=S 36?8");
    }

    @Test
    void anOpeningSweepIsTakenOnlyBeforeTheOpen() throws Exception {
        String sweep = "2a4=123A 6u8=5 14u4=1 18a1=M 23u4=10000 27a1=B 28u4=4";
        maker.send(32, "0a2=SB " + sweep);
        maker.expect('S', 15, "0a2=SR 2a4=123A 6u8=5 14?1");

        SetPhase preOpen = new SetPhase();
        preOpen.venue = 1;
        preOpen.phase = Phase.PRE_OPEN;
        preOpen.operator = "ops";
        live.exchange.call(preOpen);
        maker.send(45, BLOCK);
        maker.send(32, "0a2=SB " + sweep);

        live.awaitInJournal("> accepted: { port: MSQF");
    }

    @Test
    void whatIsNotOfferedGetsItsOwnKindOfReply() throws Exception {
        String head = "2a4=123A 6u8=5 ";
        maker.send(58, "0a2=QD " + HEAD + "22u2=1");
        maker.expect('U', 36, "0a2=QS " + HEAD + "22a1=C 23u2=1 27a1=C");
        maker.send(45, BLOCK + "2a4=NOPE");
        maker.expect('U', 36, "0a2=QS " + HEAD + "2a4=NOPE 22a1=A 23u2=1 27a1=A");
        maker.send(24, "0a2=QA " + HEAD);
        maker.expect('U', 27, "0a2=QS " + HEAD + "22a1=Y");
        maker.send(38, "0a2=SX " + head);
        maker.expect('S', 15, "0a2=SN " + head + "14a1=C");
        maker.send(46, "0a2=AC " + head + "27u1=2");
        maker.expect('U', 15, "0a2=Ac " + head + "14a1=C");

        maker.send(31, "0a2=AG " + head + "14a13=XYZ 27u4=9");
        maker.expect('U', 32, "0a2=Ag " + head + "14a13=XYZ 27u4=9 31a1=C");
        maker.send(31, "0a2=RG " + head + "14a13=XYZ 27u4=9");
        maker.expect('U', 40, "0a2=Rg " + head + "14a13=XYZ 27a1=C 28u4=9");
    }

    @Test
    void aSilentClientWithTheShortestTimeoutLosesItsQuotes() throws Exception {
        maker.send(45, BLOCK);
        maker.skip(1);

        RawSoup silent = live.connect("sqf").logIn("MXYZ", live.password("MXYZ"), 0, "100");

        String notice = "0a2=NU 2?8 10a4=123A 14a13=XYZ 27a1=P 36?8";
        maker.expect('U', 44, notice);
        assertThat(live.journal()).anyMatch(line -> line.startsWith("> loggedOff: { port: MXYZ, reason: timeout"));
        silent.expect('U', 44, notice);
        assertThat(silent.next()).isNull();
    }
}
