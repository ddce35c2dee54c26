package org.pbls.experiments;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Solver;

/** Tells builds of a bundle apart. Researchers rebuild all day under one version, so the version alone would not. */
public record BundleStamps(BundleContext context, Solver solver) {
    /** Returns a line-up with the builds that are here now. */
    public Contender present(Contender stored) {
        return stored.program() == null ? stored.withBundles(of(stored.bundles().keySet())) : stored;
    }

    /** Says for each of some components which build of which bundle it comes from. */
    public Map<String, String> of(Collection<String> names) {
        Map<String, String> bundles = new TreeMap<>();
        List<ComponentInfo> components = solver.components();
        for (Bundle bundle : context.getBundles()) {
            if (Contender.isCore(String.valueOf(bundle.getSymbolicName()))) {
                bundles.put(bundle.getSymbolicName(), stampOf(bundle));
            }
        }
        for (String name :
                names.stream().filter(each -> !Contender.isCore(each)).toList()) {
            Bundle bundle = components.stream()
                    .filter(info -> info.name().equals(name) && !info.shadowed())
                    .map(info -> context.getBundle(info.bundleId()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "the component " + name + " is not running; deploy or start its bundle"));
            bundles.put(name, stampOf(bundle));
        }
        return bundles;
    }

    /** Returns the bundle's name and version, and a checksum of its classes and descriptors. */
    private static String stampOf(Bundle bundle) {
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
