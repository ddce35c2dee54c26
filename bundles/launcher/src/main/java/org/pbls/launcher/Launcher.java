package org.pbls.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.BundleException;

/** The process: starts the framework, hands the arguments to the shell bundle, and exits with its code. */
public final class Launcher {
    private static final int OUR_FAULT = 1;
    private static final int BAD_USAGE = 2;

    /** How long a command has, after a signal, to save its result. */
    private static final int GRACE_SECONDS = 30;

    private Launcher() {}

    /** Runs pbls from the distribution that holds this jar in {@code lib/}. */
    public static void main(String[] arguments) {
        // Standard output is for results. The shell writes those to the descriptor; all else is a diagnostic.
        System.setOut(System.err);
        System.setProperty("java.util.logging.config.class", OneLineLog.class.getName());
        // Picocli would look for Groovy, and load converters that no command uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");

        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(main, exitCode), "pbls signal"));
        int code = OUR_FAULT;
        try {
            code = run(List.of(arguments));
        } catch (LaunchException e) {
            System.err.println("pbls: " + OneLineLog.plain(String.valueOf(e.getMessage())));
            code = BAD_USAGE;
        } catch (IOException | BundleException | URISyntaxException | RuntimeException | LinkageError e) {
            System.err.println("pbls: cannot run: " + OneLineLog.describe(e));
        } finally {
            exitCode.complete(code);
        }
        System.exit(code);
    }

    private static int run(List<String> arguments)
            throws IOException, BundleException, URISyntaxException, LaunchException {
        Path lib = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("bundles");
        Path home = Path.of(System.getProperty("pbls.home", lib + "/../..")).normalize();
        DeployFolder deploy = DeployFolder.named(System.getenv("PBLS_DEPLOY"), home);
        try (Storage storage = Storage.create(Path.of(System.getProperty("java.io.tmpdir")));
                Container container = new Container(storage.folder(), deploy)) {
            container.start(lib);
            return container.main().applyAsInt(arguments);
        }
    }

    /**
     * Runs at every exit. After SIGINT, SIGTERM or SIGHUP the main thread is still at work: it is asked to stop, and
     * the process ends with the command's own exit code instead of the signal's.
     */
    private static void finish(Thread main, CompletableFuture<Integer> exitCode) {
        if (exitCode.isDone()) {
            return;
        }
        main.interrupt();
        try {
            Runtime.getRuntime().halt(exitCode.get(GRACE_SECONDS, TimeUnit.SECONDS));
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            System.err.println("pbls: the command did not stop within " + GRACE_SECONDS + " s");
        }
    }
}
