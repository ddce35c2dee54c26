package org.pbls.embed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.pbls.api.InputException;
import org.pbls.launcher.Container;
import org.pbls.launcher.LaunchException;
import org.pbls.launcher.Storage;

/**
 * A framework whose bundles use the application's own classes for the model and the API. Its jars are read in place and never
 * updated, so unlike the launcher's, its folder need not be kept from cleaners.
 */
final class Embedding implements AutoCloseable {
    private final Storage storage;
    private final Container container;

    private Embedding(Storage storage, Map<String, String> settings) {
        this.storage = storage;
        this.container = new Container(storage.folder(), settings);
    }

    static Embedding start(Path home, List<Path> plugins) {
        try {
            List<Path> all = Container.jarsIn(home.resolve("lib/bundles"));
            List<Path> jars = all.stream()
                    .filter(jar -> !SharedPackages.areIn(jar) && !isCommandLine(jar))
                    .toList();
            Map<String, String> settings = Map.of(
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    SharedPackages.exportedBy(all),
                    // A JVM has one factory of URL handlers, which is the application's to set.
                    "felix.service.urlhandlers",
                    "false");
            Embedding embedding =
                    new Embedding(Storage.create(Path.of(System.getProperty("java.io.tmpdir"))), settings);
            boolean started = false;
            try {
                embedding.container.start(jars);
                plugins.forEach(embedding::add);
                started = true;
                return embedding;
            } finally {
                if (!started) {
                    embedding.close();
                }
            }
        } catch (IOException | LaunchException | BundleException e) {
            throw new InputException("pbls cannot start: " + e.getMessage(), e);
        }
    }

    /** The shell and its libraries would take over the standard streams. */
    private static boolean isCommandLine(Path jar) {
        return String.valueOf(jar.getFileName())
                .matches("(pbls-shell|picocli|jline|org\\.apache\\.felix\\.(gogo\\.\\w+|fileinstall))-\\d.*");
    }

    private void add(Path plugin) {
        if (!Files.isRegularFile(plugin)) {
            throw new InputException(plugin + ": no such file");
        }
        try {
            container.start(List.of(plugin));
        } catch (BundleException e) {
            throw new InputException(plugin + " cannot start: " + e.getMessage(), e);
        }
    }

    /** Returns the services of a type, the oldest first. */
    <T> List<T> services(Class<T> type) {
        BundleContext context = context();
        try {
            List<ServiceReference<T>> references = new ArrayList<>(context.getServiceReferences(type, null));
            references.sort(Comparator.comparing(reference -> (Long) reference.getProperty(Constants.SERVICE_ID)));
            return references.stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException noFilterWasGiven) {
            throw new IllegalStateException(noFilterWasGiven);
        }
    }

    <T> void register(Class<T> type, T service, Map<String, Object> properties) {
        context().registerService(type, service, FrameworkUtil.asDictionary(properties));
    }

    private BundleContext context() {
        return container.context().orElseThrow(() -> new IllegalStateException("this pbls is closed"));
    }

    @Override
    public void close() {
        try (storage) {
            container.close();
        } catch (BundleException e) {
            throw new IllegalStateException("pbls cannot stop: " + e.getMessage(), e);
        }
    }
}
