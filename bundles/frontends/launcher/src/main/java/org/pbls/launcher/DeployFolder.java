package org.pbls.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The folder of the user's own bundles. It need not exist yet. */
record DeployFolder(Path path) {
    /** A changed jar is taken once two polls in a row find it the same. */
    private static final int POLL_MILLIS = 250;

    /** The folder that {@code PBLS_DEPLOY} names, or else {@code deploy} in a given one. */
    static DeployFolder named(@Nullable String setting, Path home) throws LaunchException {
        Path path = setting == null || setting.isEmpty() ? home.resolve("deploy") : Path.of(setting);
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new LaunchException(path + " is a file; "
                    + (setting == null || setting.isEmpty()
                            ? "remove it, and make a folder of that name for your bundles"
                            : "PBLS_DEPLOY must name a folder of bundles"));
        }
        return new DeployFolder(path.toAbsolutePath().normalize());
    }

    /** A server keeps its bundles with its data, and they are loaded before the command is parsed. */
    static Optional<Path> dataOf(List<String> arguments) {
        if (arguments.isEmpty() || !arguments.get(0).equals("serve")) {
            return Optional.empty();
        }
        String data = "pbls-data";
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i - 1).equals("--data") || arguments.get(i).startsWith("--data=")) {
                data = arguments.get(i).replaceFirst("^--data=", "");
            }
        }
        return Optional.of(Path.of(data));
    }

    Map<String, String> fileInstallSettings(Path storage) throws IOException {
        return Map.of(
                // For the shell, which tells of jars that are of no use.
                "pbls.deploy", path.toString(),
                "felix.fileinstall.dir", withoutComma(storage).toString(),
                "felix.fileinstall.filter", ".*\\.jar",
                "felix.fileinstall.subdir.mode", "skip",
                "felix.fileinstall.tmpdir", storage.resolve("fileinstall").toString(),
                // The first scan then runs inside FileInstall's start(), before any command. Installing the jars
                // ourselves would not do: FileInstall would update each again, in the middle of the command.
                "felix.fileinstall.noInitialDelay", "true",
                // Polling also works on network file systems.
                "felix.fileinstall.disableNio2", "true",
                "felix.fileinstall.poll", Integer.toString(POLL_MILLIS),
                "felix.fileinstall.log.default", "jul",
                "felix.fileinstall.log.level", "2");
    }

    /** FileInstall takes a comma to separate folders, so a path that has one is given through a link. */
    private Path withoutComma(Path storage) throws IOException {
        return path.toString().contains(",") ? Files.createSymbolicLink(storage.resolve("deploy"), path) : path;
    }

    /** Loads the folder's bundles before returning, and watches it from then on. */
    void watch(Bundle fileInstall) throws BundleException {
        if (!Files.isDirectory(path)) {
            Thread waiter = new Thread(() -> startOnceThere(fileInstall), "pbls deploy folder");
            waiter.setDaemon(true);
            waiter.start();
            return;
        }

        fileInstall.start();
    }

    /** Most commands run without the folder, and are spared FileInstall's start and its complaint. */
    private void startOnceThere(Bundle fileInstall) {
        try {
            do {
                Thread.sleep(POLL_MILLIS);
            } while (!Files.isDirectory(path));
            fileInstall.start();
        } catch (BundleException | InterruptedException | IllegalStateException e) {
            System.err.println(
                    "pbls: cannot watch " + OneLineLog.plain(path.toString()) + ": " + OneLineLog.describe(e));
        }
    }
}
