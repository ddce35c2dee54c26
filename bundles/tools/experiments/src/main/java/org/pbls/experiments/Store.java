package org.pbls.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;

/**
 * An experiment's folder; docs/experiments.md has its format. Every file appears whole or not at all, and a run's JSON
 * comes last, so any number of processes may fill the folder and any may be killed. Thread-safe.
 */
public final class Store {
    private static final int VERSION = 2;
    private static final String DESCRIPTION = "experiment.json";

    private final Path folder;
    private final Experiment experiment;

    Store(Path folder, Experiment experiment) {
        this.folder = folder;
        this.experiment = experiment;
    }

    /** Opens the experiment that a folder holds. */
    public static Store open(Path folder) {
        Path file = folder.resolve(DESCRIPTION);
        if (!Files.exists(file)) {
            throw new InputException(folder + " holds no experiment; bench INSTANCE... --out makes one");
        }
        return new Store(folder, read(file, Experiment::read));
    }

    /** Opens the experiment that a folder holds, or returns nothing if one can be started there. */
    public static Optional<Store> find(Path folder) {
        // In this order, as another shard may be starting it at this moment.
        boolean hasRuns = Files.exists(folder.resolve("runs"));
        if (Files.exists(folder.resolve(DESCRIPTION))) {
            return Optional.of(open(folder));
        }
        if (hasRuns) {
            throw new InputException(
                    folder + " has runs but no " + DESCRIPTION + " to say what they are; give a new --out");
        }
        return Optional.empty();
    }

    /** Takes a copy of an instance, so that the folder stands alone. */
    void copy(Path source, Subject subject) throws IOException {
        Folders.copy(source, instance(subject), Store::isTable);
    }

    /** Stores what the experiment is. Its instances must be there already. */
    void describe() {
        write(folder.resolve(DESCRIPTION), experiment.figures());
    }

    void undescribe() {
        Folders.delete(folder.resolve(DESCRIPTION));
    }

    public Path folder() {
        return folder;
    }

    public Experiment experiment() {
        return experiment;
    }

    /** Returns the results of those runs that have one. */
    public List<Result> results(List<Trial> trials) {
        return trials.stream().filter(this::has).map(this::result).toList();
    }

    /** Tells whether a run has no result, or one that is to be replaced. That stays until its replacement has been made. */
    boolean isDue(Trial trial, Policy policy) {
        return !has(trial) || (policy.repeatsAny() && policy.repeats(result(trial)));
    }

    /** Returns the results of some runs that are not to be replaced. */
    List<Result> lasting(List<Trial> trials, Policy policy) {
        return results(trials).stream()
                .filter(result -> !policy.repeats(result))
                .toList();
    }

    /** Makes a run missing, so that no record is ever seen beside another run's timetable. */
    void forget(Trial trial) {
        Folders.delete(fileOf(trial, "json"));
        Folders.delete(fileOf(trial, "sln"));
    }

    boolean has(Trial trial) {
        return Files.exists(fileOf(trial, "json"));
    }

    Path instance(Subject subject) {
        return folder.resolve("instances").resolve(subject.file());
    }

    Path fileOf(Trial trial, String extension) {
        return folder.resolve("runs").resolve(trial.id() + "." + extension);
    }

    /** Makes a run count as finished. Its other files must be there already. */
    Result commit(Trial trial, Figures record) {
        record.put("instance", trial.subject().name())
                .put("lineUp", trial.contender().name())
                .put("seed", trial.seed())
                .put("finished", Instant.now().toString())
                .put("machine", Machine.figures());
        write(fileOf(trial, "json"), record);
        return Result.read(trial, record);
    }

    private static boolean isTable(Path file) {
        return file.toString().matches("(?is).*\\.(csv|tsv|txt)\\s*");
    }

    private Result result(Trial trial) {
        return read(fileOf(trial, "json"), figures -> Result.read(trial, figures));
    }

    static void write(Path file, Figures figures) {
        OutputFile.replace(file, figures.put("version", VERSION).toJson() + "\n");
    }

    static <T> T read(Path file, Function<Figures, T> reader) {
        try {
            Figures figures = Figures.parse(Files.readString(file));
            if (figures.number("version").intValue() > VERSION) {
                throw new InputException(file + " was written by a later pbls: it has version "
                        + figures.number("version") + ", and this one reads up to " + VERSION);
            }
            return reader.apply(figures);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + Formats.reason(e), e);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + " is damaged (" + e.getMessage() + "); restore it, or delete it", e);
        }
    }
}
