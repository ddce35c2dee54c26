package org.pbls.shell.deploy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** Finds what keeps a file from being a bundle. FileInstall passes over such a file without a word. */
final class JarCheck {
    private static final byte[] ZIP_START = {'P', 'K'};

    private JarCheck() {}

    static Optional<String> faultOf(File file) {
        try (JarFile jar = new JarFile(file)) {
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                return Optional.of("it is no bundle, as its manifest has no " + Constants.BUNDLE_SYMBOLICNAME
                        + "; build it with bnd, as a scaffolded project does");
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(whyUnreadable(file));
        }
    }

    private static String whyUnreadable(File file) {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            byte[] start = in.readNBytes(ZIP_START.length);
            return start.length < ZIP_START.length || Arrays.equals(start, ZIP_START)
                    ? "it is half copied or damaged; it will be loaded once it is whole"
                    : "it is no jar";
        } catch (IOException e) {
            return "it cannot be read (" + e.getClass().getSimpleName() + ")";
        }
    }
}
