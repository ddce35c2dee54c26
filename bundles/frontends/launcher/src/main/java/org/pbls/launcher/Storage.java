package org.pbls.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The framework's scratch folder. Each framework has its own, so that any number can run at once. */
public record Storage(Path folder) implements AutoCloseable {
    private static final String PREFIX = "pbls-framework-";

    /** Felix holds a lock on this file for as long as it runs. */
    private static final String LOCK = "cache.lock";

    /** A younger folder may belong to a process that has yet to take its lock. */
    private static final long SETTLED_MILLIS = 60_000;

    /** Makes a folder that only this user can enter, and removes those left by killed processes. */
    public static Storage create(Path parent) throws LaunchException {
        removeAbandoned(parent);
        // Not createTempDirectory, whose SecureRandom is slow to start; a name that is taken fails all the same.
        Path folder = parent.resolve(PREFIX + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            makePrivate(folder);
        } catch (IOException e) {
            throw new LaunchException("cannot make a folder in " + parent + "; set TMPDIR to a writable folder");
        }
        return new Storage(folder);
    }

    /** A plain file that Felix never deletes. A cleaner may spare the lock, as that is in use. */
    Path canary() {
        return folder.resolve("bundle1/bundle.info");
    }

    Path lock() {
        return folder.resolve(LOCK);
    }

    /** Makes the folder again if it has gone. Another user may have taken its name since, and could then plant bundles. */
    void reclaim() throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(folder.resolveSibling(""));
            makePrivate(folder);
        } else if (!isOurs(folder)) {
            throw new IOException("it now belongs to another user");
        }
    }

    @Override
    public void close() {
        delete(folder.toFile());
    }

    private static void makePrivate(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(folder);
        }
    }

    private static boolean isOurs(Path folder) throws IOException {
        return Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).getName().equals(System.getProperty("user.name"));
    }

    private static void removeAbandoned(Path parent) {
        File[] folders = parent.toFile().listFiles((ignored, name) -> name.startsWith(PREFIX));
        for (File folder : folders == null ? new File[0] : folders) {
            if (System.currentTimeMillis() - folder.lastModified() > SETTLED_MILLIS
                    && !isOfThisProcess(folder)
                    && isAbandoned(folder.toPath())) {
                delete(folder);
            }
        }
    }

    /**
     * Its lock must not be tried, as closing any channel to a file drops all that the process holds on it. In a container, the
     * processes before this one may have had the same id.
     */
    private static boolean isOfThisProcess(File folder) {
        ProcessHandle self = ProcessHandle.current();
        return folder.getName().startsWith(PREFIX + self.pid() + "-")
                && self.info()
                        .startInstant()
                        .map(start -> folder.lastModified() > start.toEpochMilli() - 2 * SETTLED_MILLIS)
                        .orElse(true);
    }

    private static boolean isAbandoned(Path folder) {
        try {
            if (!isOurs(folder)) {
                return false;
            }
            try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                return lock.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** Deletes what it can; a leftover is no reason to fail a command. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
