package org.pbls.server.desk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.server.jobs.Job;
import org.pbls.server.store.Part;

/**
 * What was done to a job by hand. The job's own instance and timetable have it all in them already. Immutable.
 *
 * @param inherited the changes of data that were made in its forebears, and that its upload does not have
 * @param edits its own, in order
 * @param done how many of those stand; the rest were undone
 */
record Journal(List<Change> inherited, List<Edit> edits, int done) {
    /** It is stored whole at each edit. */
    private static final int MOST_CHANGES = 50_000;

    static Journal inheriting(List<Change> inherited) {
        return new Journal(inherited, List.of(), 0);
    }

    static Journal of(Job job) {
        return job.document(Part.EDITS)
                .map(figures -> new Journal(
                        figures.objects("inherited").stream().map(Change::read).toList(),
                        figures.objects("edits").stream().map(Edit::read).toList(),
                        figures.number("done").intValue()))
                .orElseGet(() -> inheriting(List.of()));
    }

    Figures figures() {
        return new Figures()
                .put("inherited", inherited.stream().map(Change::figures).toList())
                .put("edits", edits.stream().map(Edit::figures).toList())
                .put("done", done);
    }

    List<Edit> standing() {
        return edits.subList(0, done);
    }

    Optional<Edit> last() {
        return done == 0 ? Optional.empty() : Optional.of(edits.get(done - 1));
    }

    Optional<Edit> undone() {
        return edits.stream().skip(done).findFirst();
    }

    Journal stepped(int steps) {
        return new Journal(inherited, edits, done + steps);
    }

    Journal with(Edit edit) {
        List<Edit> all = Stream.concat(standing().stream(), Stream.of(edit)).toList();
        if (all.stream().mapToInt(each -> each.changes().size()).sum() > MOST_CHANGES) {
            throw Editor.conflict(
                    "this job has as many edits as one can hold; solve again, and go on with that revision");
        }
        return new Journal(inherited, all, done + 1);
    }

    /** Returns how the data differs from what was last uploaded. */
    List<Change> amendments() {
        Map<Fact, Change> net = new LinkedHashMap<>();
        Stream.concat(inherited.stream(), standing().stream().flatMap(edit -> edit.changes().stream()))
                .filter(Change::ofData)
                .forEach(change -> net.merge(
                        change.fact(),
                        change,
                        (first, next) -> new Change(first.fact(), first.before(), next.after())));
        return net.values().stream().filter(Change::matters).toList();
    }
}
