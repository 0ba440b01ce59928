package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.replay.text.InputException;
import org.breakwater.replay.text.Yaml;
import org.breakwater.replay.text.YamlFields;
import org.breakwater.sequencer.Exchange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes operators' commands on a Unix socket that only the exchange's own user can reach. The data directory holds the
 * socket's path and not the socket, so that the directory can still be copied.
 */
public final class ControlSocket implements AutoCloseable {
    /** The exit status for the command, and what to print. */
    record Answer(int status, String text) {}

    private static final Logger LOG = LoggerFactory.getLogger(ControlSocket.class);
    private static final String POINTER = "control";
    private static final Set<InputType> COMMANDS =
            EnumSet.of(InputType.CONSOLE_KILL, InputType.REENTRY, InputType.SET_TIMEOUT, InputType.ROUTE_RESULT);

    private final Exchange exchange;
    private final Path data;
    /** A temporary folder is private to its owner. */
    private final Path folder = Files.createTempDirectory("breakwater-control");

    private final Path socket = folder.resolve("socket");
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);

    ControlSocket(Exchange exchange, Path data) throws IOException {
        this.exchange = exchange;
        this.data = data.toRealPath();
        server.bind(UnixDomainSocketAddress.of(socket));
        Files.writeString(data.resolve(POINTER), socket.toString());
        Thread thread = new Thread(this::serve, "breakwater-control");
        thread.setDaemon(true);
        thread.start();
    }

    /** Sends a command, whose fields are those of the input that it becomes. */
    static Answer send(Path data, InputType command, Map<String, Object> fields) {
        try (SocketChannel channel =
                SocketChannel.open(UnixDomainSocketAddress.of(Files.readString(data.resolve(POINTER))))) {
            DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
            out.writeUTF(data.toRealPath().toString());
            out.writeUTF(command.label());
            out.writeUTF(new TextForm().json(fields));
            DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
            return new Answer(in.readByte(), new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new InputException("no exchange that this user may command is running on " + data);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Path file : List.of(data.resolve(POINTER), socket, folder)) {
            Files.deleteIfExists(file);
        }
    }

    private void serve() {
        while (server.isOpen()) {
            try (SocketChannel channel = server.accept()) {
                DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
                Answer answer = answer(in.readUTF(), in.readUTF(), in.readUTF());
                OutputStream out = Channels.newOutputStream(channel);
                out.write(answer.status());
                out.write(answer.text().getBytes(UTF_8));
            } catch (IOException | IllegalStateException | IllegalArgumentException e) {
                LOG.debug("A command was not answered: {}", e.toString());
            }
        }
    }

    private Answer answer(String dataDirectory, String label, String fields) {
        if (!dataDirectory.equals(data.toString())) {
            return new Answer(
                    Breakwater.MISTAKE, dataDirectory + " is a copy of " + data + ", and no exchange is running on it");
        }
        Input input = COMMANDS.stream()
                .filter(type -> type.label().equals(label))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new)
                .newMessage();
        try {
            for (InputException unknownName : YamlFields.read(
                    Yaml.read(Path.of(POINTER), new StringReader(fields)), input, exchange.directory(), Map.of())) {
                throw unknownName;
            }
        } catch (InputException e) {
            return new Answer(
                    Breakwater.MISTAKE, String.valueOf(e.getMessage()).replaceFirst("^" + POINTER + ":\\d+: ", ""));
        }
        List<Event> events = exchange.call(input);
        if (!events.isEmpty() && events.get(0) instanceof Rejected rejected) {
            return new Answer(Breakwater.MISTAKE, rejected.text.isEmpty() ? rejected.reason.meaning() : rejected.text);
        }
        TextForm text = new TextForm();
        return new Answer(
                Breakwater.FINE,
                events.stream()
                        .map(event -> text.yaml(event, exchange.directory()))
                        .collect(Collectors.joining("\n")));
    }
}
