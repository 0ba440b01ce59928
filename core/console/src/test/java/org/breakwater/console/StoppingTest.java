package org.breakwater.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class StoppingTest extends ConsoleTest {
    @Test
    void everyRouteAnswers503OnceTheExchangeHasStopped() throws Exception {
        JsonNode paths = live.view("ops", "openapi.json").get("paths");
        live.exchange.fail(new IllegalStateException("deposed"));
        assertThat(paths).isNotEmpty();
        for (Map.Entry<String, JsonNode> route : paths.properties()) {
            assertThat(live.call("ops", route.getKey(), route.getValue().has("post") ? "{}" : null)
                            .status())
                    .as(route.getKey())
                    .isEqualTo(503);
        }
        assertThat(live.send("/health", null).status()).isEqualTo(503);
        assertThat(live.send("/metrics", null).status()).isEqualTo(200);
    }

    @Test
    void commandsThatAreWaitingWhenItStopsGet503BeforeTheConsoleCloses() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletableFuture<Void> held = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        var unused = threads.submit(() -> live.exchange.ask(engine -> held.complete(null) && released.join() == null));
        held.join();
        List<Future<Integer>> statuses = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            statuses.add(
                    threads.submit(() -> live.call("ops", "/api/snapshot", "{}").status()));
        }
        while (live.exchange.load().waiting() < statuses.size()) {
            Thread.sleep(10);
        }

        live.exchange.fail(new IllegalStateException("deposed"));
        live.console.close();
        released.complete(null);
        for (Future<Integer> status : statuses) {
            assertThat(status.get()).isEqualTo(503);
        }
        threads.shutdown();
    }
}
