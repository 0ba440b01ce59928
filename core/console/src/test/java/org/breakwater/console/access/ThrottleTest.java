package org.breakwater.console.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final AtomicLong clock = new AtomicLong();
    private final AtomicInteger tried = new AtomicInteger();
    private final Throttle throttle = new Throttle(clock::get);

    @AfterEach
    void close() {
        throttle.close();
    }

    @Test
    void rightPasswordsThatComeTogetherShareOneSlowCheck() {
        CompletableFuture<Boolean> hashed = new CompletableFuture<>();
        List<CompletableFuture<Throttle.Verdict>> verdicts = Stream.generate(() -> throttle.check(
                        new Throttle.Attempt("lane", "", "right"), () -> tried.incrementAndGet() < 0, hashed::join))
                .limit(500)
                .toList();
        hashed.complete(true);
        assertThat(verdicts).extracting(CompletableFuture::join).containsOnly(Throttle.Verdict.RIGHT);
        assertThat(tried).hasValue(1);
    }

    @Test
    void aGuesserGetsOneTryASecondAndLearnsNothingOfTheRest() {
        assertThat(guess(i -> "")).isEqualTo(32);
        assertThat(attempt("", "right")).isCompletedWithValue(Throttle.Verdict.TOO_MANY);
        clock.addAndGet(5 * Times.SECOND);
        assertThat(guess(i -> "")).isEqualTo(5);
    }

    @Test
    void aGuesserBehindAProxyKeepsNoOtherClientOut() {
        guess(i -> "guesser");
        for (int i = 0; i < 500; i++) {
            assertThat(attempt("member", "right")).isCompletedWithValue(Throttle.Verdict.RIGHT);
        }
    }

    @Test
    void claimingToBeManyClientsGivesOnlyTheLanesRation() {
        assertThat(guess(String::valueOf)).isEqualTo(64);
    }

    /** Returns how many of a flood were checked. */
    private int guess(IntFunction<String> client) {
        tried.set(0);
        for (int i = 0; i < 500; i++) {
            var unused = attempt(client.apply(i), clock + " " + i);
        }
        return tried.get();
    }

    private CompletableFuture<Throttle.Verdict> attempt(String client, String password) {
        return throttle.check(
                new Throttle.Attempt("lane", client, password),
                () -> tried.incrementAndGet() > 0 && password.equals("right"),
                () -> false);
    }
}
