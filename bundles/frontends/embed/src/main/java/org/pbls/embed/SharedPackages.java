package org.pbls.embed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;

/** The model and the API, which the bundles take from the application's class path and not from their own jars. */
final class SharedPackages {
    private SharedPackages() {}

    static boolean areIn(Path jar) {
        return String.valueOf(jar.getFileName()).matches("pbls-(api|model)-\\d.*");
    }

    /**
     * Returns what the framework must export in place of those among some jars.
     *
     * @throws IOException also if the application has other versions of them
     */
    static String exportedBy(List<Path> jars) throws IOException {
        StringJoiner exports = new StringJoiner(",");
        for (Path path : jars) {
            if (areIn(path)) {
                try (JarFile jar = new JarFile(path.toFile())) {
                    requireSameVersions(jar);
                    exports.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
                }
            }
        }
        return exports.toString();
    }

    /** A package's version is in its package-info. Unlike a manifest, that survives when an application merges its jars. */
    private static void requireSameVersions(JarFile jar) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith("/package-info.class")) {
                try (InputStream theirs = jar.getInputStream(entry);
                        InputStream ours = SharedPackages.class.getResourceAsStream("/" + entry.getName())) {
                    if (ours == null || !Arrays.equals(theirs.readAllBytes(), ours.readAllBytes())) {
                        throw new IOException(jar.getName()
                                + " is of another version than the application's; build that against this pbls again");
                    }
                }
            }
        }
    }
}
