package org.pbls.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the framework's folder whole under a cleaner of temporary files, as Felix cannot update or refresh a bundle whose
 * files have gone. It holds each file open, so that it can write it again, and keeps the files from looking old.
 */
final class StorageKeeper implements AutoCloseable {

    private static final int ROUND_MILLIS = 500;

    private static final int ROUNDS_AN_HOUR = 3_600_000 / ROUND_MILLIS;

    /** A cleaner takes a moment, and may come to the canary first or last. */
    private static final int ROUNDS_OF_DOUBT = 5;

    /** A file, a link or, with neither of these, a folder. */
    private static final class Entry {
        @Nullable
        FileChannel content;

        @Nullable
        Path target;

        long seenIn;
    }

    private final Storage storage;

    /** A folder sorts before what it holds. */
    private final Map<Path, Entry> entries = new TreeMap<>();

    private final Thread thread = new Thread(this::keep, "pbls storage");
    private @Nullable FileChannel lock;
    private long round;
    private long restoreUntil;
    private boolean failing;
    private boolean closed;

    StorageKeeper(Storage storage) {
        this.storage = storage;
        thread.setDaemon(true);
    }

    StorageKeeper started() {
        thread.start();
        return this;
    }

    /** What is missing while the lock and the canary are there was deleted by Felix itself. */
    private void look() throws IOException {
        round++;
        if (!Files.exists(storage.lock()) || !Files.exists(storage.canary())) {
            restoreUntil = round + ROUNDS_OF_DOUBT;
        }
        if (round < restoreUntil) {
            restore();
        }
        try (Stream<Path> paths = Files.walk(storage.folder())) {
            // Closing any channel to the lock would release it.
            for (Path path : paths.filter(each -> !each.equals(storage.lock())).toList()) {
                remember(path);
            }
        }
        for (Path path : List.copyOf(entries.keySet())) {
            if (entries.getOrDefault(path, new Entry()).seenIn < round - ROUNDS_OF_DOUBT) {
                forget(path);
            }
        }
    }

    /** The files stay open, as the process is about to end. */
    @Override
    public synchronized void close() {
        closed = true;
    }

    /** Also call it just before a bundle is updated, which cannot wait for the next round. */
    synchronized void tend() {
        try {
            if (!closed) {
                look();
            }
            failing = false;
        } catch (NoSuchFileException | UncheckedIOException changedMeanwhile) {
            // The next round sees what is left.
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (!failing) {
                System.err.println("pbls: cannot keep " + storage.folder() + ": " + OneLineLog.describe(e));
            }
            failing = true;
        }
    }

    private synchronized void keep() {
        try {
            while (!closed) {
                tend();
                wait(ROUND_MILLIS);
            }
        } catch (InterruptedException e) {
            System.err.println("pbls: " + storage.folder() + " is no longer kept from cleaners");
        }
    }

    private void remember(Path path) throws IOException {
        Entry entry = entries.get(path);
        // One that was missing for a while may be another file of the same name.
        if (entry == null || entry.seenIn < round - 1) {
            forget(path);
            entry = new Entry();
            if (Files.isSymbolicLink(path)) {
                entry.target = Files.readSymbolicLink(path);
            } else if (!Files.isDirectory(path)) {
                entry.content = FileChannel.open(path);
            }
            entries.put(path, entry);
        }
        entry.seenIn = round;
        if (round % ROUNDS_AN_HOUR == 0 && entry.target == null) {
            Files.setLastModifiedTime(path, FileTime.from(Instant.now()));
        }
    }

    private void forget(Path path) throws IOException {
        Entry entry = entries.remove(path);
        if (entry != null && entry.content != null) {
            entry.content.close();
        }
    }

    private void restore() throws IOException {
        storage.reclaim();
        for (Path path : List.copyOf(entries.keySet())) {
            Entry entry = entries.get(path);
            if (entry != null && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                write(path, entry);
                forget(path);
            }
        }
        if (!Files.exists(storage.lock())) {
            if (lock != null) {
                lock.close();
            }
            lock = FileChannel.open(storage.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
    }

    private static void write(Path path, Entry entry) throws IOException {
        if (entry.target != null) {
            Files.createSymbolicLink(path, entry.target);
        } else if (entry.content != null) {
            Files.copy(Channels.newInputStream(entry.content.position(0)), path);
        } else {
            Files.createDirectory(path);
        }
    }
}
