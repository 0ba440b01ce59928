package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.fix.Dialect;
import quickfix.Message;
import quickfix.field.BeginString;
import quickfix.field.EncryptMethod;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/** Reads the makers' drop copies, and only counts the bytes. */
final class RiskDesks implements AutoCloseable {
    final AtomicLong bytes = new AtomicLong();

    private final List<Socket> sockets = new ArrayList<>();

    RiskDesks(InetSocketAddress address, DayFile file, int count) throws IOException {
        for (int maker = 0; maker < count; maker++) {
            String port = DayFile.dropOf(maker);
            Socket socket = new Socket(address.getAddress(), address.getPort());
            sockets.add(socket);
            Message logon = Dialect.newMessage(MsgType.LOGON);
            logon.setInt(EncryptMethod.FIELD, 0);
            logon.setInt(HeartBtInt.FIELD, 30);
            logon.setString(Password.FIELD, file.passwordOf(port));
            send(socket, port, 1, logon);
            bytes.addAndGet(socket.getInputStream().read(new byte[1_024]));
            new Thread(() -> Sockets.untilClosed(() -> read(socket, port)), port).start();
        }
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void read(Socket socket, String port) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long lastSent = System.nanoTime();
        for (int number = 2, count = 0;
                count >= 0;
                count = socket.getInputStream().read(buffer)) {
            bytes.addAndGet(count);
            if (System.nanoTime() - lastSent > 5 * Times.SECOND) {
                lastSent = System.nanoTime();
                send(socket, port, number++, Dialect.newMessage(MsgType.HEARTBEAT));
            }
        }
    }

    private static void send(Socket socket, String port, int number, Message message) throws IOException {
        message.getHeader().setString(BeginString.FIELD, Dialect.BEGIN_STRING);
        message.getHeader().setString(SenderCompID.FIELD, port);
        message.getHeader().setString(TargetCompID.FIELD, "ISE");
        message.getHeader().setInt(MsgSeqNum.FIELD, number);
        message.getHeader().setField(new SendingTime());
        socket.getOutputStream().write(message.toString().getBytes(US_ASCII));
    }
}
