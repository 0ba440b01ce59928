package org.breakwater.ports.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.breakwater.credentials.Passwords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordCheckerTest {
    @Test
    void aFloodOfOneNamesLoginsCostsAnotherNameOneTurn(@TempDir Path folder) throws Exception {
        Passwords passwords = Passwords.beside(folder.resolve("exchange.yaml"));
        String right = passwords.generate("GOOD");
        passwords.generate("NOISY");
        BlockingQueue<String> answers = new LinkedBlockingQueue<>();
        CompletableFuture<Void> busy = new CompletableFuture<>();
        CompletableFuture<Void> free = new CompletableFuture<>();

        try (PasswordChecker checker = new PasswordChecker(passwords)) {
            checker.check(Runnable::run, "FIRST", "", admission -> {}, reason -> {
                busy.complete(null);
                free.join();
            });
            busy.join();
            for (int i = 0; i <= PasswordChecker.MAX_WAITING_FOR_A_NAME; i++) {
                checker.check(
                        Runnable::run, "NOISY", "wrong", admission -> answers.add("admitted NOISY"), answers::add);
            }
            checker.check(Runnable::run, "GOOD", right, admission -> answers.add("admitted GOOD"), answers::add);
            free.complete(null);

            assertThat(List.of(answers.take(), answers.take(), answers.take()))
                    .containsExactly(
                            "too many logins of NOISY are waiting", "wrong password for NOISY", "admitted GOOD");
        }
    }
}
