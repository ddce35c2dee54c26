package org.pbls.experiments;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;

/**
 * The runs that a command asks for, in a folder that has been made or grown to hold them. The folder may hold more.
 */
public final class Order {
    private final Store store;
    private final Growth growth;

    private Order(Store store, Growth growth) {
        this.store = store;
        this.growth = growth;
    }

    /**
     * Starts an experiment in a folder, or adds to the one that is there. Whatever contradicts that one is refused.
     *
     * @param sources the files of the instances that are asked for; may be empty if all are in the folder
     * @param mixBuilds whether the components, the engine and the model may be other builds than the folder's
     */
    public static Order place(Path folder, Experiment asked, List<Path> sources, boolean mixBuilds) {
        Optional<Order> held = Store.find(folder)
                .map(store -> new Order(store, checked(store.experiment(), asked, folder, mixBuilds)))
                .filter(order -> order.additions().isEmpty());
        return held.orElseGet(() -> grow(folder, asked, sources, mixBuilds));
    }

    public Store store() {
        return store;
    }

    /** Returns a share of the runs. A run's share does not depend on what else is asked for, or is added later. */
    public List<Trial> trials(Shard share) {
        return growth.askedOf(store.experiment().stages().stream()
                .flatMap(stage -> share.of(stage).stream())
                .toList());
    }

    /** Says what this order has added to an experiment that was there before, if anything. */
    public Optional<String> additions() {
        return growth.additions();
    }

    /** Synchronized, as a lock on a file does not hold between the threads of a process. */
    private static synchronized Order grow(Path folder, Experiment asked, List<Path> sources, boolean mixBuilds) {
        try (FileChannel channel = FileChannel.open(
                Files.createDirectories(folder).resolve(".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock(channel);
            Optional<Experiment> before = Store.find(folder).map(Store::experiment);
            Growth growth = checked(before.orElse(asked), asked, folder, mixBuilds);
            Store store = new Store(folder, growth.grown());
            for (int i = 0; i < sources.size(); i++) {
                Subject subject = growth.meant(i);
                if (before.stream()
                        .flatMap(old -> old.subjects().stream())
                        .noneMatch(old -> old.file().equals(subject.file()))) {
                    store.copy(sources.get(i), subject);
                }
            }
            store.describe();
            return new Order(store, growth);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be written: " + Formats.reason(e), e);
        }
    }

    private static void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException noLocksHere) {
            // Some clusters' file systems have none. Shards with one command are safe all the same: all write the same.
        }
    }

    private static Growth checked(Experiment stored, Experiment asked, Path folder, boolean mixBuilds) {
        Growth growth = new Growth(stored, asked);
        growth.check(folder.toString(), mixBuilds);
        return growth;
    }
}
