package org.pbls.experiments;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;

/**
 * The runs that a command asks for, in a folder that has been made or grown to hold them. The folder may hold more.
 */
public final class Order {
    private final Experiment asked;
    private final Policy policy;
    private final Optional<Experiment> before;
    private final Growth growth;
    private final Store store;

    private interface Change<T> {
        T make() throws IOException;
    }

    /** Writes nothing. */
    private Order(Path folder, Experiment asked, Policy policy) {
        this.asked = asked;
        this.policy = policy;
        before = Store.find(folder).map(Store::experiment);
        growth = new Growth(before.orElse(asked), asked);
        // Another build does no harm if it is to run nothing.
        growth.differences()
                .check(folder.toString(), () -> policy.mixBuilds() || (!growth.grows() && nothingIsDue(folder)));
        store = new Store(folder, growth.grown());
    }

    /**
     * Starts an experiment in a folder, or adds to the one that is there. Whatever contradicts that one is refused.
     *
     * @param sources the files of the instances that are asked for; may be empty if all are in the folder
     */
    public static Order place(Path folder, Experiment asked, List<Path> sources, Policy policy) {
        Order order = new Order(folder, asked, policy);
        // Once more, as another process may have changed the folder before we had the lock.
        return order.changesFolder() ? locked(folder, () -> new Order(folder, asked, policy).write(sources)) : order;
    }

    public Store store() {
        return store;
    }

    Policy policy() {
        return policy;
    }

    /** Returns a share of the runs. A run's share does not depend on what else is asked for, or is added later. */
    public List<Trial> trials(Shard share) {
        return askedOf(store.experiment().stages().stream()
                .flatMap(stage -> share.of(stage).stream())
                .toList());
    }

    /** Says what this order has added to an experiment that was there before, if anything. */
    public Optional<String> additions() {
        return growth.additions();
    }

    /**
     * Takes back what this order has added to the folder, unless something has been built on that since.
     *
     * @param underWay the ids of the runs that have been handed out
     */
    void withdraw(Set<String> underWay) {
        if (!changesFolder()) {
            return;
        }
        locked(store.folder(), () -> {
            List<List<Trial>> stages = store.experiment().stages();
            boolean unused = Store.open(store.folder())
                            .experiment()
                            .extent()
                            .equals(store.experiment().extent())
                    && stages.get(stages.size() - 1).stream()
                            .noneMatch(trial -> underWay.contains(trial.id()) || store.has(trial));
            if (unused) {
                before.ifPresentOrElse(old -> new Store(store.folder(), old).describe(), store::undescribe);
                growth.meant().stream().filter(this::isNew).map(store::instance).forEach(Folders::delete);
            }
            return unused;
        });
    }

    private boolean changesFolder() {
        return before.isEmpty() || growth.grows();
    }

    private boolean nothingIsDue(Path folder) {
        Store stored = new Store(folder, growth.grown());
        return askedOf(stored.experiment().trials()).stream().noneMatch(trial -> stored.isDue(trial, policy));
    }

    /** Keeps those of some runs that are asked for, and gives them the builds that are here now. */
    private List<Trial> askedOf(List<Trial> trials) {
        Set<String> files = growth.meant().stream().map(Subject::file).collect(Collectors.toSet());
        Experiment grown = growth.grown();
        Map<String, Contender> present = asked.contenders().stream()
                .collect(Collectors.toMap(
                        Contender::name,
                        now -> grown.contender(now.name()).orElseThrow().withBundles(now.bundles())));
        List<Trial> kept = new ArrayList<>();
        for (Trial trial : trials) {
            Contender contender = present.get(trial.contender().name());
            if (contender != null
                    && files.contains(trial.subject().file())
                    && trial.seed() >= asked.firstSeed()
                    && trial.seed() <= asked.lastSeed()) {
                kept.add(new Trial(trial.id(), trial.subject(), contender, trial.seed()));
            }
        }
        return kept;
    }

    private Order write(List<Path> sources) throws IOException {
        for (int i = 0; i < sources.size(); i++) {
            Subject subject = growth.meant().get(i);
            if (isNew(subject)) {
                store.copy(sources.get(i), subject);
            }
        }
        store.describe();
        return this;
    }

    private boolean isNew(Subject subject) {
        return before.stream()
                .flatMap(old -> old.subjects().stream())
                .noneMatch(old -> old.file().equals(subject.file()));
    }

    /** Synchronized, as a lock on a file does not hold between the threads of a process. */
    private static synchronized <T> T locked(Path folder, Change<T> change) {
        try (FileChannel channel = FileChannel.open(
                Files.createDirectories(folder).resolve(".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock(channel);
            return change.make();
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
}
