package org.pbls.shell.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;

/** Tells builds of a bundle apart. Researchers rebuild all day under one version, so the version alone would not. */
final class BundleStamp {
    private BundleStamp() {}

    /** Returns the bundle's name and version, and a checksum of its classes and descriptors. */
    static String of(Bundle bundle) {
        CRC32 checksum = new CRC32();
        List<URL> entries = Collections.list(bundle.findEntries("/", "*", true)).stream()
                .filter(entry ->
                        !entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/"))
                .sorted(Comparator.comparing(URL::getPath))
                .toList();
        for (URL entry : entries) {
            try (InputStream in = entry.openStream()) {
                checksum.update(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return String.format(
                Locale.ROOT, "%s %s (%08x)", bundle.getSymbolicName(), bundle.getVersion(), checksum.getValue());
    }
}
