package org.pbls.repository;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pbls.repository.Repository.Part;

/** Writes {@code maven} and {@code javadoc} from the public jars on the class path, which carry their sources. */
public final class Publish {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String SOURCES = "OSGI-OPT/src/";

    /** Fixed, so that the same sources give the same bytes. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2026, 1, 1, 0, 0);

    private Publish() {}

    /** Takes the folder of POMs, the folder to write, and whether to make the Javadoc. */
    public static void main(String[] arguments) throws IOException {
        Path poms = Path.of(arguments[0]);
        Path out = Path.of(arguments[1]);
        Map<String, List<Part>> artifacts = new TreeMap<>();
        List<String> exported = new ArrayList<>();
        for (Path pom : filesIn(poms)) {
            String artifact = String.valueOf(pom.getFileName()).replaceFirst("\\.pom$", "");
            Path jar = jarOf(artifact);
            Path sources = out.resolve("sources").resolve(artifact);
            exported.addAll(unpackSources(jar, sources));
            artifacts.put(
                    artifact,
                    new ArrayList<>(List.of(
                            new Part("", "pom", Files.readAllBytes(pom)),
                            new Part("", "jar", withoutBuildPom(jar)),
                            new Part("sources", "jar", zipped(sources)))));
        }
        if (Boolean.parseBoolean(arguments[2])) {
            javadoc(out, artifacts.keySet(), exported);
            // Each artifact gets all of it, so that no link between them is dead.
            Part javadoc = new Part("javadoc", "jar", zipped(out.resolve("javadoc")));
            artifacts.values().forEach(parts -> parts.add(javadoc));
        }
        Repository repository = new Repository(out.resolve("maven"));
        for (Map.Entry<String, List<Part>> artifact : artifacts.entrySet()) {
            repository.publish(artifact.getKey(), artifact.getValue());
        }
    }

    private static Path jarOf(String artifact) throws IOException {
        return Stream.of(CLASS_PATH.split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> String.valueOf(path.getFileName()).matches(artifact + "-\\d.*\\.jar"))
                .findFirst()
                .orElseThrow(() -> new IOException(artifact + " has a POM, but is no dependency of run/repository"));
    }

    /** Returns the public packages that the jar exports. */
    private static List<String> unpackSources(Path path, Path folder) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(SOURCES) && entry.getName().endsWith(".java")) {
                    Path file = folder.resolve(entry.getName().substring(SOURCES.length()));
                    Files.createDirectories(file.resolveSibling(""));
                    try (InputStream in = jar.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                }
            }
            String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
            return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
                    .filter(clause -> !clause.contains("status=internal"))
                    .map(clause -> clause.replaceFirst(";.*", ""))
                    .toList();
        }
    }

    private static void javadoc(Path out, Set<String> artifacts, List<String> packages) throws IOException {
        List<String> sources = artifacts.stream()
                .map(artifact -> out.resolve("sources").resolve(artifact).toString())
                .toList();
        List<String> options = new ArrayList<>(List.of("-locale", "en", "-encoding", "UTF-8", "-docencoding", "UTF-8"));
        options.addAll(List.of("-quiet", "-notimestamp", "-Xdoclint:all,-missing", "--no-platform-links"));
        options.addAll(List.of("-windowtitle", "pbls API", "-doctitle", "pbls API", "-noqualifier", "java.*"));
        options.addAll(List.of("-classpath", CLASS_PATH, "-sourcepath", String.join(File.pathSeparator, sources)));
        options.addAll(List.of("-d", out.resolve("javadoc").toString()));
        options.addAll(packages);
        ToolProvider tool = ToolProvider.findFirst("javadoc").orElseThrow();
        if (tool.run(System.out, System.err, options.toArray(String[]::new)) != 0) {
            throw new IOException("javadoc found faults");
        }
    }

    /** bnd always embeds the module's own POM. Its parent is not published, so a tool that took it for the jar's would fail. */
    private static byte[] withoutBuildPom(Path path) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarFile jar = new JarFile(path.toFile());
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.getName().startsWith("META-INF/maven/")) {
                    zip.putNextEntry(stamped(entry.getName()));
                    try (InputStream in = jar.getInputStream(entry)) {
                        in.transferTo(zip);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static ZipEntry stamped(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(STAMP);
        return entry;
    }

    private static byte[] zipped(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : filesIn(folder)) {
                zip.putNextEntry(stamped(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
