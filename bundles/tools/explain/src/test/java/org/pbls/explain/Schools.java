package org.pbls.explain;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Pin;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Small seeded instances with long classes, breaks, nested groups, pins, allowed rooms and events with none. */
final class Schools {
    private Schools() {}

    static Instance of(long seed, Week week, int events) {
        RandomGenerator random = new SplittableRandom(seed);
        InstanceBuilder builder =
                Instance.builder(week, events, 2, 0, 2).capacity(0, 100).capacity(1, 25);
        builder.omit(random.nextInt(week.slots())).close(random.nextInt(2), random.nextInt(week.slots()));
        int year = builder.addGroup(30);
        builder.nest(builder.addGroup(10), year)
                .nest(builder.addGroup(20), year)
                .addGroup(5);
        builder.join(0, 1).forbidGroup(random.nextInt(4), random.nextInt(week.slots()));
        builder.enrol(0, random.nextInt(events)).teach(builder.addTeacher(), 0).teach(0, 1);
        for (int event = 0; event < events; event++) {
            builder.length(event, 1 + random.nextInt(5) / 2).attend(random.nextInt(4), event);
            switch (random.nextInt(8)) {
                case 0 -> builder.noRoom(event);
                case 1 -> builder.allow(event, random.nextInt(2));
                case 2 -> builder.size(event, random.nextInt(40));
                case 3, 4 ->
                    builder.pin(event, new Pin(random.nextInt(week.days()), random.nextInt(week.periods() - 2), -1));
                case 5 -> builder.order(event, (event + 1) % events);
                default -> builder.enrol(1, event);
            }
        }
        return builder.build();
    }

    /** Adds gaps at 3 points, a required limit of 3 periods a day, and 2 points for each class in the first room. */
    static Instance withRules(Instance instance) {
        return instance.withRules(List.of(
                        Use.builder(instance, "gaps").weight(3).build(),
                        Use.builder(instance, "short").required().build(),
                        Use.builder(instance, "annex").weight(2).build()))
                .bind((terms, use) -> {
                    switch (use.rule()) {
                        case "gaps" -> use.people().forEach(person -> terms.eachDay(person, Day::gaps));
                        case "short" ->
                            use.people()
                                    .forEach(person ->
                                            terms.eachDay(person, busy -> Math.max(0, Integer.bitCount(busy) - 3)));
                        default ->
                            Arrays.stream(use.events()).forEach(event -> terms.room(event, room -> room == 0 ? 1 : 0));
                    }
                });
    }
}
