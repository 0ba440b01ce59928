package org.breakwater.engine.search;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Counts work in units that no machine changes: each call of one of the engine's methods, and each turn of a loop
 * there.
 */
public final class Meter {
    /** With the search's bound of 10 steps. A pile is of 50,000, so no input can go through one at six units each. */
    static final long MOST_UNITS = 300_000;

    static long units;

    /** Where the last input that passed the most was, when it did. */
    static List<String> where = List.of();

    private Meter() {}

    public static void tick() {
        if (++units == MOST_UNITS) {
            where = StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("org.breakwater"))
                            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                            .toList());
        }
    }

    /** A class of these tests, joined to a copy of the engine that counts. */
    static Class<?> metered(Class<?> test) throws ClassNotFoundException {
        return new Loader().loadClass(test.getName());
    }

    private static final class Loader extends ClassLoader {
        Loader() {
            super(Meter.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.breakwater.engine.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = name.startsWith(Meter.class.getPackageName()) ? in.readAllBytes() : counting(in);
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    private static byte[] counting(InputStream in) throws IOException {
        ClassWriter out = new ClassWriter(0);
        new ClassReader(in)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, out) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return new Counting(super.visitMethod(access, name, type, signature, thrown));
                            }
                        },
                        0);
        return out.toByteArray();
    }

    private static final class Counting extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        Counting(MethodVisitor out) {
            super(Opcodes.ASM9, out);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            tick();
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            if (passed.contains(label)) {
                tick();
            }
            super.visitJumpInsn(opcode, label);
        }

        private void tick() {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, Meter.class.getName().replace('.', '/'), "tick", "()V", false);
        }
    }
}
