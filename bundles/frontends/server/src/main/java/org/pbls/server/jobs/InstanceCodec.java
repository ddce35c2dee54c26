package org.pbls.server.jobs;

import static org.pbls.server.jobs.Lists.readEach;
import static org.pbls.server.jobs.Lists.readList;
import static org.pbls.server.jobs.Lists.readText;
import static org.pbls.server.jobs.Lists.upTo;
import static org.pbls.server.jobs.Lists.writeList;
import static org.pbls.server.jobs.Lists.writeText;
import static org.pbls.server.jobs.Lists.writeThose;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Objective;
import org.pbls.model.Pin;
import org.pbls.model.Week;

/**
 * Every fact of an instance, as bytes. A job keeps these and not its upload, so that it means the same whatever becomes
 * of the format that read it.
 */
final class InstanceCodec {
    private static final int VERSION = 2;

    private InstanceCodec() {}

    static byte[] write(Instance instance) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            Week week = instance.week();
            writeList(
                    out,
                    VERSION,
                    week.days(),
                    week.periods(),
                    instance.events(),
                    instance.rooms(),
                    instance.features(),
                    instance.students(),
                    instance.teachers().count());
            writeFacts(instance, out);
            out.writeBoolean(instance.labels().given());
            if (instance.labels().given()) {
                writeLabels(instance, out);
            }
            Objective objective = instance.objective();
            writeList(
                    out, objective.lastSlot(), objective.consecutive(), objective.singleClass(), objective.stability());
            writeList(out, objective.earlier().map(InstanceCodec::pairsOf).orElse(new int[0]));
            NeedsCodec.write(instance, out);
            UseCodec.write(instance, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An instance that has rules comes back unbound. */
    static Instance read(byte[] bytes) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes))))) {
            int[] head = readList(in);
            if (head[0] < 1 || head[0] > VERSION) {
                throw new IOException("an instance of version " + head[0]);
            }
            Week week = new Week(head[1], head[2]);
            InstanceBuilder builder = Instance.builder(week, head[3], head[4], head[5], head[6]);
            readFacts(builder, head[3], head[4], head[7], in);
            if (in.readBoolean()) {
                readLabels(builder, week, in);
            }
            int[] weights = readList(in);
            int[] earlier = readList(in);
            Objective objective = Objective.PAPER.withWeights(weights[0], weights[1], weights[2]);
            // Version 1 ends here.
            if (head[0] > 1) {
                NeedsCodec.read(builder, head[3], head[4], in);
            }
            Instance facts = builder.build()
                    .with(earlier.length == 0 ? objective : objective.withStability(assignmentOf(earlier), weights[3]));
            return head[0] > 1 ? UseCodec.read(facts, in) : facts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns each event's slot and room in turn. */
    static int[] pairsOf(Assignment timetable) {
        return IntStream.range(0, 2 * timetable.events())
                .map(i -> i % 2 == 0 ? timetable.slotOf(i / 2) : timetable.roomOf(i / 2))
                .toArray();
    }

    static Assignment assignmentOf(int[] pairs) {
        return Assignment.of(
                IntStream.range(0, pairs.length / 2)
                        .map(event -> pairs[2 * event])
                        .toArray(),
                IntStream.range(0, pairs.length / 2)
                        .map(event -> pairs[2 * event + 1])
                        .toArray());
    }

    private static void writeFacts(Instance instance, DataOutputStream out) throws IOException {
        int slots = instance.slots();
        writeThose(out, slots, slot -> !instance.hasSlot(slot));
        for (int room : upTo(instance.rooms())) {
            out.writeInt(instance.capacity(room));
            writeThose(out, instance.features(), feature -> instance.offers(room, feature));
            writeThose(out, slots, slot -> !instance.roomOpen(room, slot));
        }
        for (int event : upTo(instance.events())) {
            writeList(out, instance.enrolledAlone(event));
            writeThose(out, instance.features(), feature -> instance.requires(event, feature));
            writeThose(out, slots, slot -> instance.forbids(event, slot));
            writeList(out, instance.successorsOf(event));
            writeList(
                    out,
                    instance.pin(event).day(),
                    instance.pin(event).period(),
                    instance.pin(event).room());
        }
        for (int teacher : upTo(instance.teachers().count())) {
            writeList(out, instance.teachers().eventsOf(teacher));
            writeThose(out, slots, slot -> !instance.teachers().available(teacher, slot));
        }
    }

    private static void readFacts(InstanceBuilder builder, int events, int rooms, int teachers, DataInputStream in)
            throws IOException {
        readEach(in, builder::omit);
        for (int room : upTo(rooms)) {
            builder.capacity(room, in.readInt());
            readEach(in, feature -> builder.offer(room, feature));
            readEach(in, slot -> builder.close(room, slot));
        }
        for (int event : upTo(events)) {
            readEach(in, student -> builder.enrol(student, event));
            readEach(in, feature -> builder.require(event, feature));
            readEach(in, slot -> builder.forbid(event, slot));
            readEach(in, later -> builder.order(event, later));
            int[] pin = readList(in);
            builder.pin(event, new Pin(pin[0], pin[1], pin[2]));
        }
        for (int i = 0; i < teachers; i++) {
            int teacher = builder.addTeacher();
            readEach(in, event -> builder.teach(teacher, event));
            readEach(in, slot -> builder.forbidTeacher(teacher, slot));
        }
    }

    private static void writeLabels(Instance instance, DataOutputStream out) throws IOException {
        Labels labels = instance.labels();
        for (int slot : upTo(instance.slots())) {
            writeList(out, labels.start(slot), labels.end(slot));
        }
        out.writeInt(Labels.Kind.values().length);
        for (Labels.Kind kind : Labels.Kind.values()) {
            int count = instance.count(kind);
            out.writeUTF(kind.name());
            out.writeInt(count);
            for (int index = 0; index < count; index++) {
                writeText(out, labels.name(kind, index));
            }
        }
    }

    private static void readLabels(InstanceBuilder builder, Week week, DataInputStream in) throws IOException {
        for (int slot : upTo(week.slots())) {
            int[] times = readList(in);
            builder.time(slot, times[0], times[1]);
        }
        for (int kinds = in.readInt(); kinds > 0; kinds--) {
            Labels.Kind kind = Labels.Kind.valueOf(in.readUTF());
            for (int index : upTo(in.readInt())) {
                builder.name(kind, index, readText(in));
            }
        }
    }
}
