package org.breakwater.ports.wire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * What the schemas' readers and writers work on. Agrona's own accesses might be off the heap, so the compiler must read
 * every field again after each of them, which doubles the time for a message. The numbers are all big-endian.
 */
final class ArrayBuffer extends UnsafeBuffer {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    ArrayBuffer(byte[] bytes) {
        super(bytes);
    }

    @Override
    public byte getByte(int index) {
        return byteArray[index];
    }

    @Override
    public short getShort(int index, ByteOrder bigEndian) {
        return (short) SHORT.get(byteArray, index);
    }

    @Override
    public int getInt(int index, ByteOrder bigEndian) {
        return (int) INT.get(byteArray, index);
    }

    @Override
    public long getLong(int index, ByteOrder bigEndian) {
        return (long) LONG.get(byteArray, index);
    }

    @Override
    public void putByte(int index, byte value) {
        byteArray[index] = value;
    }

    @Override
    public void putShort(int index, short value, ByteOrder bigEndian) {
        SHORT.set(byteArray, index, value);
    }

    @Override
    public void putInt(int index, int value, ByteOrder bigEndian) {
        INT.set(byteArray, index, value);
    }

    @Override
    public void putLong(int index, long value, ByteOrder bigEndian) {
        LONG.set(byteArray, index, value);
    }
}
