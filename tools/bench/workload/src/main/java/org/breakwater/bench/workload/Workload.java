package org.breakwater.bench.workload;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Order flow in one series, in columns so that reading it costs both sides next to nothing.
 *
 * <p>The first quarter fills the book and warms up, and is never timed.
 */
public final class Workload implements Serializable {
    private static final long serialVersionUID = 1;
    public static final byte NEW = 0;
    public static final byte IOC = 1;
    public static final byte CANCEL = 2;
    public static final byte MOVE = 3;
    public static final byte REDUCE = 4;
    public static final int TRADERS = 100;

    public final byte[] kind;
    public final boolean[] buy;
    /** From 1. */
    public final int[] trader;
    /** From 1, in order of entry. */
    public final int[] order;

    public final int[] cents;
    /** The order's whole size. */
    public final int[] qty;

    /** What a reduction takes off. */
    public final int[] less;

    public Workload(int size) {
        less = new int[size];
        kind = new byte[size];
        buy = new boolean[size];
        trader = new int[size];
        order = new int[size];
        cents = new int[size];
        qty = new int[size];
    }

    /** exchange-core's mix. The same size always gives the same messages, in any JVM. */
    public static Workload ofSize(int size) {
        return new Generator(size).generate();
    }

    /** The mix, if this is a size, and otherwise the file that {@link #save} wrote. */
    public static Workload named(String name) throws IOException, ClassNotFoundException {
        if (name.matches("\\d+")) {
            return ofSize(Integer.parseInt(name));
        }
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of(name)))) {
            return (Workload) in.readObject();
        }
    }

    public void save(Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(this);
        }
    }

    public int size() {
        return kind.length;
    }

    public int warmUp() {
        return size() / 4;
    }
}
