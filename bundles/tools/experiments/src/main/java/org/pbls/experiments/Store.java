package org.pbls.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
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

    private Store(Path folder, Experiment experiment) {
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

    /**
     * Starts an experiment in a folder, or opens it if it is there already. Another experiment there is refused.
     *
     * @param sources the instances' files, which are copied so that the folder stands alone
     */
    public static Store create(Path folder, Experiment experiment, List<Path> sources) {
        boolean hasRuns = Files.exists(folder.resolve("runs"));
        if (!Files.exists(folder.resolve(DESCRIPTION))) {
            if (hasRuns) {
                throw new InputException(
                        folder + " has runs but no " + DESCRIPTION + " to say what they are; give a new --out");
            }
            Store fresh = new Store(folder, experiment);
            for (int i = 0; i < sources.size(); i++) {
                try {
                    Folders.copy(
                            sources.get(i), fresh.instance(experiment.subjects().get(i)), Store::isTable);
                } catch (IOException e) {
                    throw new InputException(folder + ": cannot be written: " + Formats.reason(e), e);
                }
            }
            write(folder.resolve(DESCRIPTION), experiment.figures());
        }
        Store store = open(folder);
        store.requireSameAs(experiment);
        return store;
    }

    /** Refuses an experiment that is not the stored one, and says how it differs. */
    public void requireSameAs(Experiment other) {
        List<String> differences = experiment.differencesTo(other);
        if (!differences.isEmpty()) {
            throw new InputException(folder + " holds another experiment, so give a new --out. It differs in "
                    + String.join("; ", differences));
        }
    }

    public Path folder() {
        return folder;
    }

    public Experiment experiment() {
        return experiment;
    }

    /** Returns those of some runs that have no result yet. */
    public List<Trial> missing(List<Trial> trials) {
        return trials.stream().filter(trial -> !has(trial)).toList();
    }

    /** Returns the results of those runs that have one. */
    public List<Result> results(List<Trial> trials) {
        return trials.stream().filter(this::has).map(this::result).toList();
    }

    /** Makes the failed ones among some runs missing again. */
    public void forgetFailures(List<Trial> trials) {
        for (Result result : results(trials)) {
            if (result.failed()) {
                Folders.delete(fileOf(result.trial(), "sln"));
                Folders.delete(fileOf(result.trial(), "json"));
            }
        }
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
