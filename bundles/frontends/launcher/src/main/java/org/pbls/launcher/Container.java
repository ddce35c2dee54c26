package org.pbls.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A Felix framework that runs jars in place. */
public final class Container implements AutoCloseable {
    /** Libraries that the shell wires to when it needs them. Started, Gogo's would take over the terminal. */
    private static final Set<String> ON_DEMAND = Set.of("org.jline", "org.apache.felix.gogo.jline");

    /** Started last, so that deployed bundles find everything in place. */
    private static final String FILE_INSTALL = "org.apache.felix.fileinstall";

    private static final long STOP_MILLIS = 5_000;

    private final Framework framework;

    /** Takes the scratch folder, and further properties of the framework. */
    public Container(Path storage, Map<String, String> further) {
        Map<String, String> settings = new HashMap<>(further);
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // JLine finds sun.misc.Signal by name, without importing it.
        settings.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc");
        // A bundle's imports are then all that it can see, and failed look-ups need no stack walk.
        settings.put("felix.bootdelegation.implicit", "false");
        settings.put("felix.resolver.parallelism", "1");
        this.framework = new Felix(settings);
    }

    /** Starts some jars, and the framework if it has yet to start. Their components are registered on return. */
    public void start(List<Path> jars) throws BundleException {
        framework.start();
        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            // By reference, Felix reads the jar in place instead of copying it.
            bundles.add(context.installBundle("reference:" + jar.toFile().toURI()));
        }
        List<Bundle> toStart =
                bundles.stream().filter(Container::isStartedAtOnce).toList();
        // One resolution for all is quicker than one for each; start() names whatever is missing.
        framework.adapt(FrameworkWiring.class).resolveBundles(toStart);
        for (Bundle bundle : toStart) {
            bundle.start();
        }
    }

    /** Starts the bundles of the deploy folder, and those that come later. */
    void watch(DeployFolder deploy) throws BundleException {
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (FILE_INSTALL.equals(bundle.getSymbolicName())) {
                deploy.watch(bundle);
            }
        }
    }

    /** Returns nothing unless the framework is running. */
    public Optional<BundleContext> context() {
        return Optional.ofNullable(framework.getState() == Bundle.ACTIVE ? framework.getBundleContext() : null);
    }

    /** An update begins by stopping its bundle. */
    void beforeBundleStops(Runnable action) {
        framework.getBundleContext().addBundleListener((SynchronousBundleListener) event -> {
            if (event.getType() == BundleEvent.STOPPING) {
                action.run();
            }
        });
    }

    private static boolean isStartedAtOnce(Bundle bundle) {
        return !FILE_INSTALL.equals(bundle.getSymbolicName()) && !ON_DEMAND.contains(bundle.getSymbolicName());
    }

    /** The service that turns the command line into an exit code; it stops early when its thread is interrupted. */
    @SuppressWarnings("unchecked")
    ToIntFunction<List<String>> main() throws BundleException {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), "(pbls.main=*)");
            Object service = found == null ? null : context.getService(found[0]);
            if (service == null) {
                throw new BundleException("the shell bundle did not start");
            }
            return (ToIntFunction<List<String>>) service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws BundleException {
        framework.stop();
        try {
            framework.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the jars of one of the distribution's folders. */
    public static List<Path> jarsIn(Path folder) throws IOException {
        File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        if (jars == null) {
            throw new IOException(folder + " is missing; unpack or build pbls again");
        }
        // By name, so that bundle and service ids are the same on every machine.
        return Arrays.stream(jars).sorted().map(File::toPath).toList();
    }
}
