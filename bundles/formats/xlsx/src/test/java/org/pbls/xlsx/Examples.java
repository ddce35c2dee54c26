package org.pbls.xlsx;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.csv.CsvInstances;
import org.pbls.fet.FetInstances;
import org.pbls.io.files.Formats;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels.Kind;
import org.pbls.tim.TimFormat;

/** The example instances, as they are and with edits. */
final class Examples {
    static final Path FOLDER = Path.of(System.getProperty("pbls.root"), "instances");

    private Examples() {}

    static Formats formats(Consumer<String> notes) {
        return new Formats(
                List.of(new CsvInstances(), new TimFormat(), new FetInstances(), new XlsxInstances()),
                List.of(),
                notes);
    }

    static Instance read(String name) {
        return formats(note -> {}).readInstance(FOLDER.resolve(name));
    }

    static Instance edited(Instance old, Consumer<InstanceBuilder> edit) {
        InstanceBuilder copy = Instance.builder(old.week(), old.events(), old.rooms(), old.features(), old.students());
        each(old.teachers().count(), teacher -> {
            copy.addTeacher();
            where(
                    old.slots(),
                    slot -> !old.teachers().available(teacher, slot),
                    slot -> copy.forbidTeacher(teacher, slot));
        });
        each(old.groups().count(), group -> copy.addGroup(old.groups().headcount(group)));
        each(old.groups().count(), group -> {
            Arrays.stream(old.groups().partsOf(group)).forEach(part -> copy.nest(part, group));
            Arrays.stream(old.groups().studentsOf(group)).forEach(student -> copy.join(student, group));
            where(old.slots(), slot -> old.groups().forbids(group, slot), slot -> copy.forbidGroup(group, slot));
        });
        each(old.rooms(), room -> {
            copy.capacity(room, old.capacity(room));
            if (old.building(room) >= 0) {
                copy.building(room, old.building(room));
            }
            where(old.features(), feature -> old.offers(room, feature), feature -> copy.offer(room, feature));
            where(old.slots(), slot -> !old.roomOpen(room, slot), slot -> copy.close(room, slot));
        });
        each(old.events(), event -> copyEvent(old, event, copy));
        each(
                old.slots(),
                slot -> copy.time(slot, old.labels().start(slot), old.labels().end(slot)));
        where(old.slots(), slot -> !old.hasSlot(slot), copy::omit);
        for (Kind kind : Kind.values()) {
            each(old.count(kind), i -> copy.name(kind, i, old.labels().name(kind, i)));
        }
        edit.accept(copy);
        Instance plain = copy.build().with(old.objective());
        return plain.withRules(old.rules().stream().map(use -> use.on(plain)).toList());
    }

    private static void copyEvent(Instance old, int event, InstanceBuilder copy) {
        copy.length(event, old.length(event)).size(event, old.size(event)).pin(event, old.pin(event));
        if (!old.needsRoom(event)) {
            copy.noRoom(event);
        }
        Arrays.stream(old.teachers().of(event)).forEach(teacher -> copy.teach(teacher, event));
        Arrays.stream(old.groups().of(event)).forEach(group -> copy.attend(group, event));
        Arrays.stream(old.studentsOf(event)).forEach(student -> copy.enrol(student, event));
        Arrays.stream(old.allowedRooms(event)).forEach(room -> copy.allow(event, room));
        Arrays.stream(old.successorsOf(event)).forEach(later -> copy.order(event, later));
        where(old.features(), feature -> old.requires(event, feature), feature -> copy.require(event, feature));
        where(old.slots(), slot -> old.forbids(event, slot), slot -> copy.forbid(event, slot));
    }

    private static void each(int count, IntConsumer action) {
        IntStream.range(0, count).forEach(action);
    }

    private static void where(int count, IntPredicate holds, IntConsumer action) {
        IntStream.range(0, count).filter(holds).forEach(action);
    }
}
