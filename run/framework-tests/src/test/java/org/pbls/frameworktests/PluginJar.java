package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a component and packs it as a real bundle. */
final class PluginJar {
    /** The body of a neighbourhood that sends a random event to a random slot. */
    static final String MOVES =
            "move.toSlot(random.nextInt(view.instance().events()), random.nextInt(45)); return true;";

    /** The body of a neighbourhood that never finds a move. */
    static final String NOTHING = "return false;";

    private static final Path BUNDLES = Gogo.ROOT.resolve("run/dist/target/pbls/pbls/lib/bundles");

    private final String name;
    private final String service;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, byte[]> classes = new TreeMap<>();

    private PluginJar(String name, String service, String members, Path scratch) throws IOException {
        this.name = name;
        this.service = service;
        Path folder = Files.createTempDirectory(scratch, "classes");
        Path source = Files.writeString(folder.resolve("Plug.java"), """
                package example;
                import java.util.random.RandomGenerator;
                import org.pbls.api.*;
                import org.pbls.model.*;
                public class Plug implements %s { %s }""".formatted(service, members));
        String classPath = BUNDLES.resolve("pbls-api-1.0.0.jar") + ":" + BUNDLES.resolve("pbls-model-1.0.0.jar");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-cp", classPath, "-d", folder.toString(), source.toString());
        assertThat(status).as(errors.toString()).isZero();
        try (Stream<Path> files = Files.list(folder.resolve("example"))) {
            for (Path file : files.toList()) {
                classes.put("example/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
        with("Manifest-Version", "1.0").with("Bundle-ManifestVersion", "2").with("Bundle-Version", "1.0.0");
        with("Bundle-SymbolicName", "example." + name).with("Service-Component", "plug.xml");
        with("Import-Package", "org.pbls.api;version=\"[1.0,2)\",org.pbls.model;version=\"[1.0,2)\"");
    }

    /** The body sees {@code move}, {@code view} and {@code random}. It reads its parameters as real ones do. */
    static PluginJar neighbourhood(String name, String body, Path scratch) throws IOException {
        return neighbourhood(name, body, "", scratch);
    }

    static PluginJar neighbourhood(String name, String body, String members, Path scratch) throws IOException {
        return new PluginJar(name, "Neighbourhood", """
                @interface Settings { int level() default 1; }
                public MoveSource open(TimetableView view, RandomGenerator random, Parameters parameters) {
                    parameters.as(Settings.class).level();
                    return move -> { %s };
                }
                %s""".formatted(body, members), scratch);
    }

    /** The body sees {@code workspace}. */
    static PluginJar search(String name, String body, Path scratch) throws IOException {
        String open = "public Improver open(Workspace workspace, Parameters parameters) { return () -> { %s }; }";
        return new PluginJar(name, "LocalSearch", open.formatted(body), scratch);
    }

    /** The body sees {@code terms} and {@code use}. */
    static PluginJar rule(String name, String body, String members, Path scratch) throws IOException {
        return new PluginJar(
                name, "Rule", "public void declare(Terms terms, Use use) { %s } %s".formatted(body, members), scratch);
    }

    /** Sets a header, or with null removes it. */
    PluginJar with(String header, String value) {
        headers.compute(header, (key, old) -> value);
        return this;
    }

    byte[] bytes() throws IOException {
        Manifest manifest = new Manifest();
        headers.forEach(manifest.getMainAttributes()::putValue);
        Map<String, byte[]> entries = new TreeMap<>(classes);
        entries.put("plug.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="example.Plug">
                  <implementation class="example.Plug"/>
                  <service><provide interface="org.pbls.api.%s"/></service>
                  <property name="pbls.name" value="%s"/>
                  <property name="pbls.description" value="An example"/>
                </scr:component>""".formatted(service, name).getBytes());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
