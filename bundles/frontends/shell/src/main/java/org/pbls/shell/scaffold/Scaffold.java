package org.pbls.shell.scaffold;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.pbls.api.InputException;
import org.pbls.api.solver.LineUp;

/** A Maven project for one component. It needs only Maven Central and the repository in a pbls's own folder. */
public final class Scaffold {
    /** What can be scaffolded. */
    public enum Kind {
        /** A neighbourhood. */
        NEIGHBOURHOOD,
        /** A local search. */
        SEARCH,
        /** A controller. */
        CONTROLLER,
        /** A rule. */
        RULE
    }

    private final String template;
    private final String testTemplate;
    private final String name;
    private final String className;
    private final String packageName;

    /** Refuses a name that users could not type, with an {@link InputException}. */
    public Scaffold(Kind kind, String name) {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || name.length() > 60) {
            throw new InputException("\"" + name + "\" cannot name a component: use up to 60 lower-case letters, digits"
                    + " and single hyphens, starting with a letter");
        }
        if (name.equals(LineUp.ALL) || name.equals("engine")) {
            throw new InputException("\"" + name + "\" cannot name a component: it has a meaning of its own");
        }
        this.name = name;
        template = switch (kind) {
            case NEIGHBOURHOOD -> "Moves";
            case SEARCH -> "Search";
            case CONTROLLER -> "Controller";
            case RULE -> "Rule";
        };
        testTemplate = kind == Kind.RULE ? "RuleTest" : "Test";
        // The suffix keeps a name such as "move" or "string" from hiding a class that the source uses.
        className = Arrays.stream(name.split("-", -1))
                        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining())
                + (name.equals("local") ? "Own" : "")
                + template;
        String word = name.replace('-', '_');
        packageName = "plugins." + (SourceVersion.isName(word) ? word : word + "_");
    }

    /** Returns the component's source file, within the project. */
    public String source() {
        return javaFile("main", className);
    }

    /** Returns the bundle that the build makes, within the project. */
    public String jar() {
        return "target/" + name + ".jar";
    }

    /** Refuses, with an {@link InputException}, a folder that holds anything. */
    public static void requireVacant(Path folder) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InputException(folder + " exists and is not an empty folder; nothing was written");
        }
    }

    /** Writes the project into a {@linkplain #requireVacant vacant} folder, to be built against a pbls. */
    public void writeTo(Path folder, Path distribution) throws IOException {
        write(folder.resolve("pom.xml"), text("pom.xml").replace("%REPOSITORY%", url(distribution.resolve("maven"))));
        write(folder.resolve(source()), text(template + ".java"));
        write(folder.resolve(javaFile("test", className + "Test")), text(testTemplate + ".java"));
    }

    /** Maven decodes each escape as a character rather than as UTF-8, so all beyond ASCII is left as it is. */
    private static String url(Path folder) {
        String path = folder.toAbsolutePath().toString().replace(File.separatorChar, '/');
        return (path.startsWith("/") ? "file://" : "file:///")
                + Pattern.compile("[\\p{ASCII}&&[^\\w/:.-]]")
                        .matcher(path)
                        .replaceAll(
                                found -> "%%%02X".formatted((int) found.group().charAt(0)));
    }

    private String javaFile(String sourceSet, String type) {
        return "src/" + sourceSet + "/java/" + packageName.replace('.', '/') + "/" + type + ".java";
    }

    private String text(String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(Scaffold.class.getResourceAsStream(resource + ".txt"), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("%NAME%", name)
                    .replace("%CLASS%", className)
                    .replace("%PACKAGE%", packageName);
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, text);
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
