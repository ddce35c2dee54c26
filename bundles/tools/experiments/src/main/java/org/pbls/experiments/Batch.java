package org.pbls.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;

/**
 * The runs of one job array, shared out among its tasks.
 *
 * @param name the job's name, which is also that of its folder
 * @param tasks the size of the array
 * @param runs the trials' ids
 * @param clusters where it was sent, as sbatch takes it; empty for the local cluster
 */
record Batch(String name, int tasks, List<String> runs, String clusters) {
    private static final Pattern NAME = Pattern.compile("pbls-\\d+-[0-9a-f]+");
    private static final String FILE = "batch.json";

    /** Returns the batches that were ever submitted from a folder. */
    static List<Batch> in(Store store) {
        try {
            return Folders.list(root(store)).stream()
                    .filter(folder -> Files.exists(folder.resolve(FILE)))
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .filter(NAME.asMatchPredicate())
                    .map(name -> named(name, store))
                    .toList();
        } catch (IOException e) {
            throw new InputException(root(store) + ": cannot be read: " + Formats.reason(e), e);
        }
    }

    static Batch named(String name, Store store) {
        return Store.read(
                root(store).resolve(name).resolve(FILE),
                figures -> new Batch(
                        name,
                        figures.number("tasks").intValue(),
                        figures.texts("runs"),
                        figures.has("clusters") ? figures.text("clusters") : ""));
    }

    static Path root(Store store) {
        return store.folder().resolve("slurm");
    }

    Path folder(Store store) {
        return root(store).resolve(name);
    }

    void save(Store store) {
        Store.write(
                folder(store).resolve(FILE),
                new Figures()
                        .put("tasks", tasks)
                        .put("runs", runs)
                        .put("clusters", clusters.isEmpty() ? null : clusters));
    }

    List<String> runsOf(int task) {
        return new Shard(task + 1, tasks).of(runs);
    }
}
