package org.pbls.server.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.server.store.Part;
import org.pbls.server.store.Store;
import org.pbls.server.store.StoreFailure;
import org.pbls.server.store.StoreFolder;

/** Turns jobs into the store's parts and back. A failure is an {@code InputException} whose cause is a {@link Refusal}. Thread-safe. */
public final class JobStore {
    private static final int BATCH = 500;
    private static final int DOCUMENT_VERSION = 1;

    private final Store store;

    /** Opens a folder's store. H2 is asked for only if there is one of release 1 to migrate. */
    public JobStore(StoreFolder folder, Runnable loadH2, Consumer<String> log) {
        store = folder.open(new StoreFolder.Release1(loadH2, JobStore::adopted), log);
    }

    public void close() {
        store.close();
    }

    /** Returns the new job's number. None is used twice. */
    int add(Standing standing, Instance instance, Assignment timetable, Map<Part, Figures> documents) {
        Map<Part, byte[]> parts = new TreeMap<>(Map.of(
                Part.STANDING, bytesOf(standing.figures()),
                Part.INSTANCE, InstanceCodec.write(instance),
                Part.TIMETABLE, bytesOf(timetable),
                Part.HISTORY, bytesOf(History.EMPTY.figures())));
        documents.forEach((part, document) -> parts.put(part, versioned(document)));
        return ask(() -> store.add(parts));
    }

    void save(int id, Standing standing) {
        tell(() -> store.put(id, Map.of(Part.STANDING, bytesOf(standing.figures()))));
    }

    /** The standing, the timetable that it scores and the instance, if its rules have changed, are saved together or not at all. */
    void save(int id, Standing standing, Assignment timetable, History history, Optional<Instance> changed) {
        save(id, standing, timetable, changed, Part.HISTORY, bytesOf(history.figures()));
    }

    /** Saves an edit, with the journal that can undo it. */
    void saveEdit(int id, Standing standing, Assignment timetable, Figures journal, Optional<Instance> changed) {
        save(id, standing, timetable, changed, Part.EDITS, versioned(journal));
    }

    private void save(
            int id, Standing standing, Assignment timetable, Optional<Instance> changed, Part other, byte[] bytes) {
        Map<Part, byte[]> parts = new TreeMap<>(
                Map.of(Part.STANDING, bytesOf(standing.figures()), Part.TIMETABLE, bytesOf(timetable), other, bytes));
        changed.ifPresent(instance -> parts.put(Part.INSTANCE, InstanceCodec.write(instance)));
        tell(() -> store.put(id, parts));
    }

    void delete(int id) {
        tell(() -> store.delete(id));
    }

    /** Fails unless a change can be made now. */
    void probe() {
        tell(store::probe);
    }

    int lastNumber() {
        return store.lastJob();
    }

    /** Returns the jobs that have not ended, among those whose numbers are above a given one. */
    Map<Integer, Standing> unfinishedAbove(int id) {
        Map<Integer, Standing> unfinished = new TreeMap<>();
        NavigableMap<Integer, Standing> batch = standings(id + 1, Integer.MAX_VALUE, BATCH);
        while (!batch.isEmpty()) {
            batch.forEach((job, standing) -> {
                if (!standing.status().state().ended()) {
                    unfinished.put(job, standing);
                }
            });
            batch = standings(id + 1, batch.firstKey() - 1, BATCH);
        }
        return unfinished;
    }

    /** Returns at most so many of the jobs whose numbers are the highest up to a given one. */
    Map<Integer, Standing> upTo(int id, int count) {
        return standings(1, id, count);
    }

    Optional<Standing> standing(int id) {
        return Optional.ofNullable(standings(id, id, 1).get(id));
    }

    Instance instance(int id) {
        return InstanceCodec.read(part(id, Part.INSTANCE));
    }

    Assignment timetable(int id) {
        return timetableOf(part(id, Part.TIMETABLE));
    }

    History history(int id) {
        return History.read(figuresOf(part(id, Part.HISTORY)));
    }

    Optional<Figures> document(int id, Part part) {
        Optional<Figures> document = partIfAny(id, part).map(JobStore::figuresOf);
        if (document.filter(found -> found.number("version").intValue() > DOCUMENT_VERSION)
                .isPresent()) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "job " + id + " was written by a later pbls").asInput();
        }
        document.ifPresent(found -> found.asMap().remove("version"));
        return document;
    }

    /** Release 1 kept no checksums, so each part must parse, and the timetable must have the score that was stored. */
    private static Map<Part, byte[]> adopted(Map<Part, byte[]> parts) {
        Map<Part, byte[]> kept = new TreeMap<>(parts);
        Standing standing = Standing.read(figuresOf(of(parts, Part.STANDING)));
        Instance instance = InstanceCodec.read(of(parts, Part.INSTANCE));
        kept.put(
                Part.HISTORY,
                bytesOf(History.read(figuresOf(of(parts, Part.HISTORY))).figures()));
        if (!Score.of(instance, timetableOf(of(parts, Part.TIMETABLE)))
                .equals(standing.status().best())) {
            throw new IllegalArgumentException("the timetable does not have its score");
        }
        // Release 1 did not note a first timetable, but tied the instance to it.
        if (instance.objective().earlier().isPresent()) {
            kept.put(Part.STANDING, bytesOf(standing.fromTimetable().figures()));
        }
        return kept;
    }

    private static byte[] of(Map<Part, byte[]> parts, Part part) {
        return parts.getOrDefault(part, new byte[0]);
    }

    private NavigableMap<Integer, Standing> standings(int from, int to, int count) {
        NavigableMap<Integer, Standing> standings = new TreeMap<>();
        ask(() -> store.highest(Part.STANDING, from, to, count))
                .forEach((id, bytes) -> standings.put(id, Standing.read(figuresOf(bytes))));
        return standings;
    }

    private byte[] part(int id, Part part) {
        return partIfAny(id, part).orElseThrow(() -> Jobs.noSuchJob(String.valueOf(id)));
    }

    private Optional<byte[]> partIfAny(int id, Part part) {
        return Optional.ofNullable(ask(() -> store.highest(part, id, id, 1)).get(id));
    }

    private static void tell(Runnable change) {
        ask(() -> {
            change.run();
            return true;
        });
    }

    private static <T> T ask(Supplier<T> question) {
        try {
            return question.get();
        } catch (StoreFailure e) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, String.valueOf(e.getMessage())).asInput();
        }
    }

    private static byte[] versioned(Figures document) {
        return bytesOf(new Figures().put("version", DOCUMENT_VERSION).putAll(document));
    }

    private static byte[] bytesOf(Figures figures) {
        return figures.toJson().getBytes(UTF_8);
    }

    private static Figures figuresOf(byte[] bytes) {
        return Figures.parse(new String(bytes, UTF_8));
    }

    private static byte[] bytesOf(Assignment timetable) {
        int[] pairs = InstanceCodec.pairsOf(timetable);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pairs.length);
        bytes.asIntBuffer().put(pairs);
        return bytes.array();
    }

    private static Assignment timetableOf(byte[] bytes) {
        int[] pairs = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(pairs);
        return InstanceCodec.assignmentOf(pairs);
    }
}
