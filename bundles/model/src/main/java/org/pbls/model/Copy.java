package org.pbls.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** States the facts of an instance to a new builder. */
final class Copy {
    private final Instance instance;
    private final InstanceBuilder builder;

    private Copy(Instance instance) {
        this.instance = instance;
        builder = Instance.builder(
                instance.week(), instance.events(), instance.rooms(), instance.features(), instance.students());
    }

    static InstanceBuilder of(Instance instance) {
        Copy copy = new Copy(instance);
        copy.builder.omitted.or(instance.availability.omitted);
        instance.labels().copyTo(copy.builder);
        IntStream.range(0, instance.rooms()).forEach(copy::room);
        IntStream.range(0, instance.teachers().count()).forEach(copy::teacher);
        Groups groups = instance.groups();
        IntStream.range(0, groups.count()).map(groups::headcount).forEach(copy.builder::addGroup);
        IntStream.range(0, groups.count()).forEach(copy::group);
        IntStream.range(0, instance.events()).forEach(copy::event);
        return copy.builder;
    }

    private void room(int room) {
        builder.capacity[room] = instance.capacity(room);
        builder.buildings[room] = instance.building(room);
        builder.offered[room].or(instance.needs.offered[room]);
        builder.closed[room].or(instance.availability.closed[room]);
    }

    private void teacher(int teacher) {
        builder.addTeacher();
        Arrays.stream(instance.teachers().eventsOf[teacher]).forEach(event -> builder.teach(teacher, event));
        times(Labels.Kind.TEACHER, teacher);
    }

    private void group(int group) {
        Arrays.stream(instance.groups().partsOf(group)).forEach(part -> builder.nest(part, group));
        Arrays.stream(instance.groups().students[group]).forEach(student -> builder.join(student, group));
        times(Labels.Kind.GROUP, group);
    }

    private void event(int event) {
        builder.lengths[event] = instance.length(event);
        builder.sizes[event] = instance.size(event);
        builder.pins[event] = instance.pin(event);
        builder.roomless.set(event, !instance.needsRoom(event));
        builder.required[event].or(instance.needs.required[event]);
        builder.allowed[event].or(instance.needs.allowed[event]);
        builder.forbidden[event].or(instance.availability.forbidden[event]);
        Arrays.stream(instance.successors[event]).forEach(later -> builder.order(event, later));
        Arrays.stream(instance.groups().of(event)).forEach(group -> builder.attend(group, event));
        Arrays.stream(instance.enrolledAlone(event)).forEach(student -> builder.enrol(student, event));
    }

    private void times(Labels.Kind kind, int index) {
        for (int slot = 0; slot < instance.slots(); slot++) {
            builder.unavailable(kind, index, slot, instance.unavailable(kind, index, slot));
        }
    }
}
