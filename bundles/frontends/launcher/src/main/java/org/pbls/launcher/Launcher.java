package org.pbls.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** The process: starts the framework, hands the arguments to the shell bundle, and exits with its code. */
public final class Launcher {
    private static final int OUR_FAULT = 1;
    private static final int BAD_USAGE = 2;

    private Launcher() {}

    /** Runs pbls from the distribution that holds this jar in {@code lib/}. */
    public static void main(String[] arguments) {
        // Standard output is for results. The shell writes those to the descriptor; all else is a diagnostic.
        System.setOut(System.err);
        System.setProperty("java.util.logging.config.class", OneLineLog.class.getName());
        // Picocli would look for Groovy, and load converters that no command uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");

        Signals signals = Signals.install();
        int code = OUR_FAULT;
        try {
            code = run(List.of(arguments), signals);
        } catch (LaunchException e) {
            System.err.println("pbls: " + OneLineLog.plain(String.valueOf(e.getMessage())));
            code = BAD_USAGE;
        } catch (IOException | BundleException | URISyntaxException | RuntimeException | Error e) {
            System.err.println("pbls: cannot run: " + OneLineLog.describe(e));
        } finally {
            signals.exit(code);
        }
    }

    private static int run(List<String> arguments, Signals signals)
            throws IOException, BundleException, URISyntaxException, LaunchException {
        Path lib = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("bundles");
        Path home = Path.of(System.getProperty("pbls.home", lib + "/../..")).normalize();
        System.setProperty("pbls.distribution", lib.resolve("../..").normalize().toString());
        DeployFolder deploy = DeployFolder.named(
                System.getenv("PBLS_DEPLOY"), DeployFolder.dataOf(arguments).orElse(home));
        try (Storage storage = Storage.create(Path.of(System.getProperty("java.io.tmpdir")));
                Container container = new Container(storage.folder(), deploy.fileInstallSettings(storage.folder()))) {
            // JLine unpacks its native library; here it goes with the storage.
            System.setProperty("jline.tmpdir", storage.folder().toString());
            container.start(Container.jarsIn(lib));
            container.watch(deploy);
            ToIntFunction<List<String>> main = container.main();
            StorageKeeper keeper = new StorageKeeper(storage).started();
            try (keeper) {
                container.beforeBundleStops(keeper::tend);
                return signals.run(() -> main.applyAsInt(arguments));
            }
        }
    }
}
