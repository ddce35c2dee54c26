package org.pbls.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pbls.io.text.Text;

/** What a command adds to a stored experiment. */
final class Growth {
    private final Experiment stored;
    private final Experiment asked;
    private final List<Subject> subjects;
    private final List<Contender> contenders;
    private final List<Subject> meant;
    private final long firstSeed;
    private final int seeds;

    Growth(Experiment stored, Experiment asked) {
        this.stored = stored;
        this.asked = asked;
        subjects = new ArrayList<>(stored.subjects());
        meant = new ArrayList<>();
        asked.subjects().forEach(subject -> meant.add(known(subject).orElseGet(() -> add(subject))));
        contenders = Stream.concat(
                        stored.contenders().stream(),
                        asked.contenders().stream()
                                .filter(each -> stored.contender(each.name()).isEmpty()))
                .toList();
        firstSeed = Math.min(stored.firstSeed(), asked.firstSeed());
        seeds = (int) (Math.max(stored.lastSeed(), asked.lastSeed()) - firstSeed + 1);
    }

    boolean grows() {
        return seeds != stored.seeds()
                || subjects.size() > stored.subjects().size()
                || contenders.size() > stored.contenders().size();
    }

    /** Returns the experiment with what is added. No run's files move by that. */
    Experiment grown() {
        if (!grows()) {
            return stored;
        }
        Map<String, String> ruleBundles = new TreeMap<>(asked.rules().bundles());
        ruleBundles.putAll(stored.rules().bundles());
        List<Extent> earlier = new ArrayList<>(stored.earlier());
        earlier.add(stored.extent());
        return new Experiment(
                subjects, contenders, new Rules(stored.rules().added(), ruleBundles), firstSeed, seeds, earlier);
    }

    /** Returns, for each instance that is asked for and in that order, what it is in the grown folder. */
    List<Subject> meant() {
        return meant;
    }

    Differences differences() {
        return new Differences(stored, asked, meant);
    }

    /** Says what is added, if anything is. */
    Optional<String> additions() {
        List<String> parts = new ArrayList<>();
        if (seeds > stored.seeds()) {
            parts.add(Text.plural(seeds - stored.seeds(), "seed"));
        }
        subjects.stream().skip(stored.subjects().size()).forEach(added -> parts.add("instance " + added.name()));
        contenders.stream().skip(stored.contenders().size()).forEach(added -> parts.add("line-up " + added.name()));
        return parts.isEmpty() ? Optional.empty() : Optional.of("The experiment grows by " + String.join(", ", parts));
    }

    private Optional<Subject> known(Subject subject) {
        Predicate<Subject> sameName = old -> old.name().equals(subject.name());
        Predicate<Subject> sameFile = old ->
                old.fingerprint().equals(subject.fingerprint()) && stem(old).equals(stem(subject));
        // An instance is named by its path only while another has its file name, so its name may have changed.
        return Stream.of(sameName.and(sameFile), sameFile, sameName)
                .map(test -> stored.subjects().stream().filter(test).findFirst())
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Subject add(Subject subject) {
        String file = (subjects.size() + 1) + "-" + stem(subject);
        Subject added = new Subject(subject.name(), file, subject.fingerprint(), subject.rules(), subject.published());
        subjects.add(added);
        return added;
    }

    private static String stem(Subject subject) {
        return subject.file().substring(subject.file().indexOf('-') + 1);
    }
}
