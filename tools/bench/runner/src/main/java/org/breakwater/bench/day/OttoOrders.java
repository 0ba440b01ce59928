package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;

/** OTTO's requests, each in a SoupBinTCP packet. The port and its firm have the same name. */
final class OttoOrders implements OrderPort {
    private static final long CENT = 10_000;
    private static final int ID_BYTES = 16;

    private final String name;
    private final ByteBuffer packet = ByteBuffer.allocate(128);

    OttoOrders(String name) {
        this.name = name;
    }

    @Override
    public byte[] logIn(String password) {
        return begin("L")
                .text(name, 6)
                .text(password, 10)
                .text("", 29)
                .text("0", 1)
                .end();
    }

    @Override
    public byte[] enter(String id, int series, Side side, int cents, TimeInForce tif) {
        begin("UB").text(name, 4).packet.putInt(series + 1);
        text(id, ID_BYTES).text(side == Side.BUY ? "NNBL" : "NNSL", 4);
        packet.putLong(cents * CENT).putShort((short) QTY);
        text(tif == TimeInForce.IOC ? "ICN" : "DCN", 3);
        packet.putInt(0).put((byte) 'L').putShort((short) 1);
        return end();
    }

    @Override
    public byte[] replace(String id, String newId, int series, int cents) {
        begin("UR").text(name, 4).text(id, ID_BYTES).text(newId, ID_BYTES);
        packet.putInt(QTY).put((byte) 'L').putLong(cents * CENT);
        return text("D", 1).text("", 10).text("L", 1).end();
    }

    @Override
    public byte[] cancel(String id, String newId, int series) {
        return begin("UC").text(name, 4).text(id, ID_BYTES).end();
    }

    @Override
    public int read(ByteBuffer answers) {
        int cancelled = 0;
        while (answers.remaining() >= Short.BYTES
                && answers.remaining() >= Short.BYTES + answers.getShort(answers.position())) {
            int length = answers.getShort();
            int start = answers.position();
            int type = answers.get(start) == 'S' ? answers.get(start + 1) : 0;
            if (type == 'j') {
                throw new IllegalStateException(
                        name + " was refused with code " + answers.getShort(start + length - 2));
            }
            cancelled += type == 'c' && answers.get(start + length - 1) == 'I' ? 1 : 0;
            answers.position(start + length);
        }
        return cancelled;
    }

    private OttoOrders begin(String types) {
        packet.clear().position(Short.BYTES);
        return text(types, types.length());
    }

    private OttoOrders text(String text, int length) {
        packet.put((text + " ".repeat(length - text.length())).getBytes(ISO_8859_1));
        return this;
    }

    private byte[] end() {
        packet.putShort(0, (short) (packet.position() - Short.BYTES));
        byte[] bytes = new byte[packet.position()];
        packet.get(0, bytes);
        return bytes;
    }
}
