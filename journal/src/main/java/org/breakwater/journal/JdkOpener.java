package org.breakwater.journal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;

/**
 * Opens the JDK packages that Chronicle and Agrona reach into, so that a user's program needs no flags. It goes through
 * the Unsafe that they already depend on. The shipped jar has no need of it, since its manifest opens them.
 */
public final class JdkOpener {
    private static final List<String> PACKAGES = List.of(
            "java.lang",
            "java.lang.reflect",
            "java.io",
            "java.util",
            "sun.nio.ch",
            "jdk.internal.misc",
            "jdk.internal.ref");

    private JdkOpener() {}

    public static void open() {
        Module base = Object.class.getModule();
        try {
            for (String name : PACKAGES) {
                if (!base.isOpen(name, JdkOpener.class.getModule())) {
                    MethodHandle open = trustedLookup()
                            .findVirtual(
                                    Module.class,
                                    "implAddOpensToAllUnnamed",
                                    MethodType.methodType(void.class, String.class));
                    open.invoke(base, name);
                }
            }
        } catch (Throwable e) {
            throw new IllegalStateException(
                    "run Java with --add-opens=java.base/PACKAGE=ALL-UNNAMED for each of " + PACKAGES, e);
        }
    }

    /**
     * Java 24 and later warn once of Chronicle's use of Unsafe, and a jar's manifest cannot carry the flag that stops
     * it.
     */
    public static void quietUnsafe() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.set(null, true);
        } catch (ReflectiveOperationException | RuntimeException noSuchWarning) {
            // An older Java, or a newer one that keeps it elsewhere. At worst the warning is printed.
        }
    }

    private static MethodHandles.Lookup trustedLookup() throws ReflectiveOperationException {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Field trusted = MethodHandles.lookup().getClass().getDeclaredField("IMPL_LOOKUP");
        Object holder = type.getMethod("staticFieldBase", Field.class).invoke(unsafe, trusted);
        Object offset = type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, trusted);
        return (MethodHandles.Lookup)
                type.getMethod("getObject", Object.class, long.class).invoke(unsafe, holder, offset);
    }
}
