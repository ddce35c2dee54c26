package org.pbls.repository;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A Maven repository in a folder. Maven never fetches a release twice, so an archive that is upgraded in place would go
 * unnoticed. Each artifact is therefore a snapshot, whose build number comes from its content. Maven's own deployer would
 * take that from the clock, and the same sources would no longer give the same archive.
 */
public record Repository(Path folder) {
    /** The API's major version, as a project that builds on one archive builds on all later ones. */
    private static final String MAJOR = "1";

    private static final String DAY = "20260101";
    private static final String TIME = "000000";

    /** One file of an artifact. The classifier of its jar and its POM is empty. */
    public static final class Part {
        private final String classifier;
        private final String extension;
        private final byte[] content;

        /** Keeps the array. */
        public Part(String classifier, String extension, byte[] content) {
            this.classifier = classifier;
            this.extension = extension;
            this.content = content;
        }
    }

    /** Makes these files the current ones of an artifact. */
    public void publish(String artifact, List<Part> parts) throws IOException {
        MessageDigest all = sha1();
        parts.forEach(part -> all.update(part.content));
        int build = Math.max(1, ByteBuffer.wrap(all.digest()).getInt() >>> 1);
        String version = MAJOR + "-" + DAY + "." + TIME + "-" + build;

        Path home = Files.createDirectories(folder.resolve("org/pbls/" + artifact + "/" + MAJOR + "-SNAPSHOT"));
        StringBuilder entries = new StringBuilder();
        for (Part part : parts) {
            String suffix = (part.classifier.isEmpty() ? "" : "-" + part.classifier) + "." + part.extension;
            write(home.resolve(artifact + "-" + version + suffix), part.content);
            entries.append("""
                          <snapshotVersion>
                            <classifier>%s</classifier>
                            <extension>%s</extension>
                            <value>%s</value>
                            <updated>%s</updated>
                          </snapshotVersion>
                    """.formatted(part.classifier, part.extension, version, DAY + TIME));
        }
        String metadata = """
                <metadata modelVersion="1.1.0">
                  <groupId>org.pbls</groupId>
                  <artifactId>%s</artifactId>
                  <version>%s-SNAPSHOT</version>
                  <versioning>
                    <snapshot>
                      <timestamp>%s</timestamp>
                      <buildNumber>%s</buildNumber>
                    </snapshot>
                    <lastUpdated>%s</lastUpdated>
                    <snapshotVersions>
                %s    </snapshotVersions>
                  </versioning>
                </metadata>
                """.formatted(artifact, MAJOR, DAY + "." + TIME, build, DAY + TIME, entries);
        write(home.resolve("maven-metadata.xml"), metadata.getBytes(UTF_8));
    }

    private static void write(Path file, byte[] content) throws IOException {
        Files.write(file, content);
        Files.writeString(Path.of(file + ".sha1"), HexFormat.of().formatHex(sha1().digest(content)));
    }

    private static MessageDigest sha1() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }
}
