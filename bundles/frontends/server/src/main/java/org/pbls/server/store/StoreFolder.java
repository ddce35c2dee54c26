package org.pbls.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.text.Text;

/** The store's files in a data folder, and what a start makes of them. */
public record StoreFolder(Path root) {
    /** The names of all of them begin so. */
    public static final String PREFIX = "jobs.";

    /**
     * What it takes to read a store of release 1.
     *
     * @param loadH2 makes H2's classes available
     * @param adopt returns what to keep of a job's parts, or throws if they make no sense
     */
    public record Release1(Runnable loadH2, UnaryOperator<Map<Part, byte[]>> adopt) {}

    /**
     * Checks all of the store and opens it, having made it at the first start. The caller must hold the folder's lock. A
     * damaged store is refused with an {@link InputException}, and left as it is.
     */
    public Store open(Release1 release1, Consumer<String> log) {
        Folders.delete(scratch());
        Database database = new Database(file());
        try {
            if (!Files.exists(file())) {
                create(release1, log);
            }
            Audit audit = Audit.of(database);
            if (Files.exists(h2File())) {
                receipt().requireMatch();
            }
            Schema.migrate(database);
            int lastJob = reconcile(database, audit.lastJob(), log);
            retireGivenUp(log);
            if (Files.exists(h2File())) {
                tellOfRelease1(lastJob > audit.lastJob(), log);
            }
            return new Store(database, witness(), lastJob, log);
        } catch (RuntimeException e) {
            database.close();
            throw e instanceof StoreFailure failure ? explained(failure) : e;
        }
    }

    Path file() {
        return root.resolve(PREFIX + "db");
    }

    Path h2File() {
        return root.resolve(PREFIX + "mv.db");
    }

    /** Where an operator puts a store to give it up. */
    private Path givenUp() {
        return root.resolve(PREFIX + "db.damaged");
    }

    private Path scratch() {
        return root.resolve(PREFIX + "new");
    }

    private LastJob witness() {
        return new LastJob(root.resolve(PREFIX + "last"));
    }

    private Receipt receipt() {
        return new Receipt(root.resolve(PREFIX + "migrated"), h2File());
    }

    private void tellOfRelease1(boolean jobsAreLost, Consumer<String> log) {
        log.accept(h2File() + " is release 1's store, whose jobs were migrated. "
                + (jobsAreLost
                        ? "It may hold some of the lost ones; to get at them, copy it into an empty folder and serve that."
                        : "It holds students' enrolments, so delete it once you will not go back."));
        try {
            Files.setPosixFilePermissions(h2File(), PosixFilePermissions.fromString("rw-------"));
        } catch (IOException | UnsupportedOperationException e) {
            log.accept(h2File() + " cannot be made private to its owner");
        }
    }

    /** Left as it is, it would also give up the next store that goes missing. */
    private void retireGivenUp(Consumer<String> log) {
        if (!Files.exists(givenUp())) {
            return;
        }
        int number = 1;
        while (Files.exists(Path.of(givenUp() + "." + number))) {
            number++;
        }
        try {
            Path kept = Files.move(givenUp(), Path.of(givenUp() + "." + number));
            log.accept(givenUp() + " is now called " + kept.getFileName());
        } catch (IOException e) {
            throw new InputException(givenUp() + ": cannot be renamed: " + Formats.reason(e), e);
        }
    }

    /** The store is built aside and appears whole, so after a kill the next start begins again. */
    private void create(Release1 release1, Consumer<String> log) {
        boolean first = !witness().exists();
        if (!first && !Files.exists(givenUp())) {
            throw StoreFailure.damaged("the file is missing, though this folder has had one");
        }
        Path fresh = scratch().resolve(file().getFileName());
        try {
            OutputFile.replacePrivately(fresh, "");
            try (Database database = Database.inEmpty(fresh)) {
                Schema.migrate(database);
                if (first && Files.exists(h2File())) {
                    log.accept("migrating the jobs of " + h2File());
                    release1.loadH2().run();
                    new H2Migration(h2File(), release1.adopt(), log).into(database, scratch());
                    log.accept("migrated " + Text.plural(Audit.of(database).jobs(), "job") + " to " + file());
                    receipt().write();
                }
            }
            // SQLite would apply the journal of an earlier store to this one.
            Files.deleteIfExists(Path.of(file() + "-journal"));
            Files.move(fresh, file(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new StoreFailure("it cannot be made: " + Formats.reason(e), e);
        } finally {
            Folders.delete(scratch());
        }
    }

    /** Returns the highest number that either the store or its witness knows of, and tells the other. */
    private int reconcile(Database database, int stored, Consumer<String> log) {
        OptionalInt witnessed = witness().read();
        int lastJob = Math.max(stored, witnessed.orElse(0));
        if (lastJob > stored) {
            log.accept(file() + " is an older copy, or takes the place of a damaged store: "
                    + (lastJob == stored + 1
                            ? "job " + lastJob + " is"
                            : "jobs " + (stored + 1) + " to " + lastJob + " are")
                    + " lost unless deleted earlier, and new jobs start at " + (lastJob + 1));
            database.write(sql -> {
                new Rows(sql).raiseLastJob(lastJob);
                return true;
            });
        }
        if (witnessed.isEmpty()) {
            if (witness().exists()) {
                log.accept(witness().file() + " is damaged, and is written again from the store");
            }
            witness().replace(lastJob);
        } else if (witnessed.getAsInt() < lastJob) {
            witness().raise(lastJob);
        }
        return lastJob;
    }

    private InputException explained(StoreFailure failure) {
        String advice = ". Nothing was changed. Put a backup in its place, or start without its jobs by "
                + (Files.exists(file()) ? "renaming it to " : "making an empty file ")
                + givenUp().getFileName();
        return new InputException(file() + ": " + failure.getMessage() + (failure.isDamage() ? advice : ""), failure);
    }
}
