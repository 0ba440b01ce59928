package org.example;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Scanner;
import org.breakwater.server.EmbeddedExchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts an exchange with its ports on. Your own trading program would take the place of the socket. */
class WholeExchangeTest {
    @Test
    void aMemberLogsOnOverFix(@TempDir Path data) throws Exception {
        try (EmbeddedExchange exchange =
                EmbeddedExchange.startOnFreePorts(Path.of("src/test/resources/exchange.yaml"), data)) {
            InetSocketAddress fix = exchange.address("fix");
            try (Socket socket = new Socket(fix.getAddress(), fix.getPort())) {
                socket.setSoTimeout(10_000);
                socket.getOutputStream().write(logon(exchange.password("AFIX")));

                String answer = new Scanner(socket.getInputStream(), US_ASCII)
                        .useDelimiter("\00110=")
                        .next();
                assertTrue(answer.contains("\00135=A\001"), answer);
            }
        }
    }

    private static byte[] logon(String password) {
        String now = DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss").format(ZonedDateTime.now(ZoneOffset.UTC));
        String body = "35=A|49=AFIX|56=ISE|34=1|52=" + now + "|98=0|108=30|554=" + password + "|";
        String message = ("8=FIX.4.2|9=" + body.length() + "|" + body).replace('|', '\001');
        return (message + "10=%03d\001".formatted(message.chars().sum() % 256)).getBytes(US_ASCII);
    }
}
