package org.pbls.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** A Felix framework that holds the built-in bundles and those of the deploy folder. */
final class Container implements AutoCloseable {
    /** Libraries that the shell wires to when it needs them. Started, Gogo's would take over the terminal. */
    private static final Set<String> ON_DEMAND = Set.of("org.jline", "org.apache.felix.gogo.jline");

    /** Started last, so that deployed bundles find everything in place. */
    private static final String FILE_INSTALL = "org.apache.felix.fileinstall";

    private static final long STOP_MILLIS = 5_000;

    private final Framework framework;
    private final DeployFolder deploy;

    Container(Path storage, DeployFolder deploy) throws IOException {
        Map<String, String> settings = new HashMap<>(deploy.fileInstallSettings(storage));
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // JLine finds sun.misc.Signal by name, without importing it.
        settings.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc");
        // A bundle's imports are then all that it can see, and failed look-ups need no stack walk.
        settings.put("felix.bootdelegation.implicit", "false");
        settings.put("felix.resolver.parallelism", "1");
        // JLine unpacks its native library; here it goes with the storage.
        System.setProperty("jline.tmpdir", storage.toString());
        this.framework = new Felix(settings);
        this.deploy = deploy;
    }

    /** Starts every jar of a folder, then the deploy folder's. Their components are registered on return. */
    void start(Path builtIn) throws BundleException, IOException {
        framework.start();
        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jarsIn(builtIn)) {
            // By reference, Felix reads the jar in place instead of copying it.
            bundles.add(context.installBundle("reference:" + jar.toURI()));
        }
        List<Bundle> toStart =
                bundles.stream().filter(Container::isStartedAtOnce).toList();
        // One resolution for all is quicker than one for each; start() names whatever is missing.
        framework.adapt(FrameworkWiring.class).resolveBundles(toStart);
        for (Bundle bundle : toStart) {
            bundle.start();
        }
        for (Bundle bundle : bundles) {
            if (FILE_INSTALL.equals(bundle.getSymbolicName())) {
                deploy.watch(bundle);
            }
        }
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

    private static File[] jarsIn(Path folder) throws IOException {
        File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        if (jars == null) {
            throw new IOException(folder + " is missing; unpack or build pbls again");
        }
        // By name, so that bundle and service ids are the same on every machine.
        Arrays.sort(jars);
        return jars;
    }
}
