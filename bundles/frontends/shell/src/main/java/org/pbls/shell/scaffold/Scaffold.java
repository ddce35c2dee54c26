package org.pbls.shell.scaffold;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.osgi.framework.FrameworkUtil;
import org.pbls.api.InputException;
import org.pbls.api.Neighbourhood;
import org.pbls.api.solver.LineUp;
import org.pbls.model.Instance;
import org.pbls.probe.Probe;

/**
 * A stand-alone Maven project for one component. It gets copies of the jars that it compiles against, so that it needs
 * no repository of ours.
 */
public final class Scaffold {
    /** What can be scaffolded. */
    public enum Kind {
        /** A neighbourhood. */
        NEIGHBOURHOOD,
        /** A local search. */
        SEARCH,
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

    /** Writes the project. A folder that holds anything is refused with an {@link InputException}. */
    public void writeTo(Path folder) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InputException(folder + " exists and is not an empty folder; nothing was written");
        }
        write(folder.resolve("pom.xml"), "pom.xml");
        write(folder.resolve(source()), template + ".java");
        write(folder.resolve(javaFile("test", className + "Test")), testTemplate + ".java");
        Path lib = Files.createDirectory(folder.resolve("lib"));
        copyBundleOf(Instance.class, lib.resolve("pbls-model.jar"));
        copyBundleOf(Neighbourhood.class, lib.resolve("pbls-api.jar"));
        copyBundleOf(Probe.class, lib.resolve("pbls-probe.jar"));
    }

    private String javaFile(String sourceSet, String type) {
        return "src/" + sourceSet + "/java/" + packageName.replace('.', '/') + "/" + type + ".java";
    }

    private void write(Path file, String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(Scaffold.class.getResourceAsStream(resource + ".txt"), resource)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("%NAME%", name)
                    .replace("%CLASS%", className)
                    .replace("%PACKAGE%", packageName);
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text);
        }
    }

    private static void copyBundleOf(Class<?> type, Path target) throws IOException {
        String location = FrameworkUtil.getBundle(type).getLocation();
        Files.copy(Path.of(URI.create(location.replaceFirst("^reference:", ""))), target);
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
