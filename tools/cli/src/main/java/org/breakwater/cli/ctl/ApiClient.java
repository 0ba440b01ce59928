package org.breakwater.cli.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;

/** Calls a console's API as one user. A refusal becomes a one-line mistake. */
final class ApiClient {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    private final HttpClient http;
    private final URI console;
    private final String credentials;

    ApiClient(String url, String user, String password, @Nullable Path certificate) throws IOException {
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(Duration.ofSeconds(5));
        http = (certificate == null ? builder : builder.sslContext(trusting(certificate))).build();
        if (!url.matches("(https?://)?([\\w.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?/?")) {
            throw new InputException("--url: '" + url + "' is not an address, such as http://127.0.0.1:8080");
        }
        console = URI.create(url.contains("://") ? url : "http://" + url);
        credentials = "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    JsonNode view(String path) throws InterruptedException {
        return send(path, HttpRequest.newBuilder());
    }

    JsonNode command(String path, Map<String, Object> fields) throws IOException, InterruptedException {
        return send(
                path,
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(fields))));
    }

    private JsonNode send(String path, HttpRequest.Builder request) throws InterruptedException {
        try {
            HttpResponse<byte[]> response = http.send(
                    request.uri(console.resolve("/api/" + path))
                            .header("Authorization", credentials)
                            .timeout(Duration.ofSeconds(60))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            if (response.statusCode() >= 500
                    && !response.headers().firstValue("Content-Type").orElse("").contains("json")) {
                // The web server's own page, as it shuts down.
                throw new IOException("status " + response.statusCode());
            }
            JsonNode body = JSON.readTree(response.body());
            if (response.statusCode() != 200) {
                throw new InputException(body.path("error").asText("the console answered " + response.statusCode()));
            }
            return body;
        } catch (ConnectException | IllegalArgumentException e) {
            throw new InputException("no console is listening at " + console + "; give its address with --url");
        } catch (JacksonException e) {
            throw new InputException(console + " is not a Breakwater console");
        } catch (IOException e) {
            throw new InputException(
                    "no answer from " + console + " (" + e.getMessage() + "); a command may have been carried out");
        }
    }

    private static SSLContext trusting(Path certificate) throws IOException {
        try (InputStream in = Files.newInputStream(certificate)) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            trusted.setCertificateEntry(
                    "console", CertificateFactory.getInstance("X.509").generateCertificate(in));
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new InputException(certificate + " is not a certificate: " + e.getMessage());
        }
    }
}
