package org.breakwater.cli.surface;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The types and members that are marked stable, one to a line. A member whose signature names an internal type is
 * internal.
 */
final class JavaApi {
    private static final Pattern OURS = Pattern.compile("org\\.breakwater(\\.[a-z]+)*\\.[A-Z][\\w$]*");

    private static final String ROOT = ".*/(src/main/java|target/generated-sources/messages)/";

    private JavaApi() {}

    /** Each shipped source file, with its class. */
    static Map<Path, Class<?>> sources() throws IOException {
        Map<Path, Class<?>> sources = new TreeMap<>();
        for (String folder : List.of("journal", "core", "replay", "tools/review", "tools/cli")) {
            try (Stream<Path> files = Files.walk(Path.of("../..", folder))) {
                files.filter(file -> file.toString().matches(ROOT + ".*/\\w+\\.java")
                                && !file.startsWith("../../core/generator"))
                        .forEach(file -> sources.put(
                                file,
                                named(file.toString()
                                        .replaceAll(ROOT + "|\\.java$", "")
                                        .replace('/', '.'))));
            }
        }
        return sources;
    }

    static List<String> lines() throws IOException {
        return sources().values().stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type),
                        Stream.of(type.getClasses()).filter(inner -> inner.getDeclaringClass() == type)))
                .filter(JavaApi::isStable)
                .flatMap(JavaApi::linesOf)
                .map(line -> "java "
                        + line.replaceAll(
                                "java\\.lang\\.|org\\.breakwater\\.|\\b(public|final|synchronized|sealed) ", ""))
                .toList();
    }

    static boolean isStable(Class<?> type) {
        API mark = Stream.<AnnotatedElement>of(type, type.getDeclaringClass(), type.getPackage())
                .filter(each -> each != null && each.isAnnotationPresent(API.class))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackage() + " is marked neither stable nor internal"))
                .getAnnotation(API.class);
        return Modifier.isPublic(type.getModifiers()) && mark.status() == API.Status.STABLE;
    }

    private static Stream<String> linesOf(Class<?> type) {
        Stream<String> kinship = Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .map(parent -> type.getName() + " is a " + parent.getName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !isMarkedInternal(member))
                .map(JavaApi::lineOf);
        // Users implement this one, so a new abstract method would break them.
        Stream<String> duties = Stream.of(type)
                .filter(each -> each.isAnnotationPresent(FunctionalInterface.class))
                .map(each -> each.getName() + " is functional");
        return Stream.of(Stream.of(type.getName()), kinship, members, duties)
                .flatMap(lines -> lines)
                .filter(line -> OURS.matcher(line).results().allMatch(name -> isStable(named(name.group()))));
    }

    /** An override shares the mark of what it overrides. */
    private static boolean isMarkedInternal(Member member) {
        return ((AnnotatedElement) member).isAnnotationPresent(API.class)
                || (member instanceof Method method
                        && Stream.<Class<?>>iterate(method.getDeclaringClass(), Objects::nonNull, Class::getSuperclass)
                                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                                .anyMatch(each -> each.isAnnotationPresent(API.class)
                                        && each.getName().equals(method.getName())
                                        && Arrays.equals(each.getParameterTypes(), method.getParameterTypes())));
    }

    private static String lineOf(Member member) {
        if (member instanceof Field field) {
            return field.toGenericString() + " ="
                    + (Modifier.isFinal(field.getModifiers()) ? constantOf(field) : " settable");
        }
        return member instanceof Method method ? method.toGenericString() : ((Constructor<?>) member).toGenericString();
    }

    /** A constant's value is compiled into its users. */
    private static String constantOf(Field field) {
        try {
            boolean inlined = Modifier.isStatic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            return inlined ? " " + field.get(null) : " fixed";
        } catch (IllegalAccessException e) {
            throw new LinkageError("the field is public", e);
        }
    }

    private static Class<?> named(String name) {
        try {
            return Class.forName(name, false, JavaApi.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }
}
