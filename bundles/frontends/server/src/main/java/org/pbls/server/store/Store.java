package org.pbls.server.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the jobs, by number. Each change is whole and on the disk when it returns. Once damage is seen, nothing is
 * written until the file has been mended. Any failure is a {@link StoreFailure}. Thread-safe.
 */
public final class Store implements AutoCloseable {
    /**
     * Damage that was seen while the store was in use.
     *
     * @param failure what it is
     * @param modified the file's time then; as we leave the file alone, another time means that it may have been mended
     */
    private record Damage(StoreFailure failure, long modified) {}

    private final Database database;
    private final LastJob witness;
    private final Consumer<String> log;
    private final AtomicInteger lastJob;
    private volatile @Nullable Damage damage;

    Store(Database database, LastJob witness, int lastJob, Consumer<String> log) {
        this.database = database;
        this.witness = witness;
        this.lastJob = new AtomicInteger(lastJob);
        this.log = log;
    }

    /** Returns the new job's number. None is used twice. */
    public synchronized int add(Map<Part, byte[]> parts) {
        int job = write(sql -> {
            Rows rows = new Rows(sql);
            int next = rows.lastJob() + 1;
            rows.raiseLastJob(next);
            rows.put(next, parts);
            return next;
        });
        lastJob.set(job);
        witness.raise(job);
        return job;
    }

    /** Replaces some of a job's parts. A job that has been deleted stays so. */
    public void put(int job, Map<Part, byte[]> parts) {
        write(sql -> {
            Rows rows = new Rows(sql);
            if (rows.has(job)) {
                rows.put(job, parts);
            }
            return true;
        });
    }

    /** Wipes the job's bytes, and shortens the file by as much. */
    public void delete(int job) {
        write(sql -> {
            new Rows(sql).delete(job);
            return true;
        });
    }

    /** Returns one part of at most so many jobs: those with the highest numbers in a range. */
    public NavigableMap<Integer, byte[]> highest(Part part, int from, int to, int count) {
        return watched(() -> database.read(sql -> new Rows(sql).highest(part, from, to, count)));
    }

    /** Returns the highest number that is known to have been given out. */
    public int lastJob() {
        return lastJob.get();
    }

    /** Fails unless a job can be added now, which takes both the store and its witness. */
    public synchronized void probe() {
        write(sql -> {
            sql.update("UPDATE ledger SET probes = probes + 1");
            return true;
        });
        witness.raise(lastJob.get());
    }

    @Override
    public void close() {
        database.close();
    }

    private <T> T write(Database.Work<T> work) {
        return watched(() -> {
            requireWhole();
            return database.write(sql -> {
                Schema.requireKnown(sql);
                if (new Rows(sql).lastJob() < lastJob.get()) {
                    throw StoreFailure.damaged("an older copy has taken its place; restart the server to use that");
                }
                return work.on(sql);
            });
        });
    }

    private void requireWhole() {
        Damage seen = damage;
        if (seen != null) {
            if (seen.modified() == modified(database.file())) {
                throw seen.failure();
            }
            try (Database afresh = new Database(database.file())) {
                Audit.of(afresh);
            }
            damage = null;
            log.accept("the store passes its checks again");
        }
    }

    private <T> T watched(Supplier<T> action) {
        try {
            return action.get();
        } catch (StoreFailure e) {
            if (e.isDamage()) {
                boolean news = damage == null;
                damage = new Damage(e, modified(database.file()));
                if (news) {
                    log.accept(e.getMessage() + "; nothing more is written to " + database.file());
                }
            }
            throw e;
        }
    }

    private static long modified(Path file) {
        return file.toFile().lastModified();
    }
}
