package org.pbls.fet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Objective;
import org.pbls.model.Original;
import org.pbls.model.Pin;

/** What a file's constraints have made of it so far. */
final class Draft {
    final School school;
    final RoomPlan rooms;
    final List<Stated> rules = new ArrayList<>();

    /** What is never broken. It waits here, as the number of rooms is known only at the end. */
    final List<Consumer<InstanceBuilder>> facts = new ArrayList<>();

    /** By event. */
    final Map<Integer, Pin> pins = new HashMap<>();

    final Allowance memory;

    Draft(School school, Allowance memory) {
        this.school = school;
        this.memory = memory;
        rooms = new RoomPlan(school);
    }

    Instance build(Original original) {
        List<String> roomNames = rooms.settle();
        int events = school.activities.size();
        memory.take(InstanceBytes.ofCounts(events, roomNames.size(), 0, 0)
                + InstanceBytes.GROUP * (school.sets.size() + school.teachers.size()));
        InstanceBuilder builder =
                Instance.builder(school.week, events, roomNames.size(), 0, 0).original(original);
        Naming.name(builder, school, roomNames);
        rooms.describeTo(builder);
        IntStream.range(0, school.teachers.size()).forEach(teacher -> builder.addTeacher());
        school.headcounts.forEach(builder::addGroup);
        IntStream.range(0, school.sets.size())
                .forEach(set -> school.parts.get(set).forEach(part -> builder.nest(part, set)));
        for (Activity activity : school.activities) {
            int event = activity.event();
            memory.take(InstanceBytes.PAIR
                    * (activity.teachers().size()
                            + school.smallestOf(activity.sets()).cardinality()));
            builder.length(event, activity.duration())
                    .size(event, activity.size())
                    .pin(event, pins.getOrDefault(event, Pin.FREE));
            activity.teachers().forEach(teacher -> builder.teach(teacher, event));
            activity.sets().forEach(set -> builder.attend(set, event));
        }
        facts.forEach(fact -> fact.accept(builder));
        Instance plain = builder.build();
        Instance instance = plain.with(Objective.PAPER.withWeights(0, 0, 0));
        return instance.withRules(rules.stream()
                .flatMap(rule -> rule.on(instance, school.rooms.size()).stream())
                .toList());
    }
}
