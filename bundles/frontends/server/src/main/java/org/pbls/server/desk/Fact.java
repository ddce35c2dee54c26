package org.pbls.server.desk;

import java.util.List;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** One thing about a job that can be changed by hand. Its value is a few numbers. The names and numbers are stored. */
sealed interface Fact {
    List<Integer> in(Instance instance, Assignment timetable);

    void set(Draft draft, List<Integer> value);

    /** Returns what it is about, in words. */
    String describe(Instance instance);

    /** Returns a change of this fact in the numbers of new data: none if that lacks something which it names. */
    List<Change> carried(Change change, Correspondence fresh);

    Figures figures();

    static Fact read(Figures figures) {
        int subject = figures.number("subject").intValue();
        return switch (figures.text("fact")) {
            case "place" -> new Place(subject);
            case "pin" -> new Pinning(subject);
            case "weight" -> new Weight(subject);
            case "absence" ->
                new Absence(
                        Labels.Kind.valueOf(figures.text("kind")),
                        subject,
                        figures.number("slot").intValue());
            default -> throw new IllegalArgumentException("an edit of " + figures.text("fact"));
        };
    }

    private static Figures named(String name, int subject) {
        return new Figures().put("fact", name).put("subject", subject);
    }

    /** An event's slot and room. */
    record Place(int event) implements Fact {
        @Override
        public List<Integer> in(Instance instance, Assignment timetable) {
            return List.of(timetable.slotOf(event), timetable.roomOf(event));
        }

        @Override
        public void set(Draft draft, List<Integer> value) {
            draft.place(event, value.get(0), value.get(1));
        }

        @Override
        public String describe(Instance instance) {
            return "the place of " + instance.labels().event(event);
        }

        /** A revision starts from the whole timetable instead. */
        @Override
        public List<Change> carried(Change change, Correspondence fresh) {
            return List.of();
        }

        @Override
        public Figures figures() {
            return named("place", event);
        }
    }

    /** The day, period and room that an event is pinned to. */
    record Pinning(int event) implements Fact {
        static List<Integer> valueOf(Pin pin) {
            return List.of(pin.day(), pin.period(), pin.room());
        }

        private static Pin pinOf(List<Integer> value) {
            return new Pin(value.get(0), value.get(1), value.get(2));
        }

        @Override
        public List<Integer> in(Instance instance, Assignment timetable) {
            return valueOf(instance.pin(event));
        }

        @Override
        public void set(Draft draft, List<Integer> value) {
            draft.facts().pin(event, pinOf(value));
        }

        @Override
        public String describe(Instance instance) {
            return "the pin of " + instance.labels().event(event);
        }

        @Override
        public List<Change> carried(Change change, Correspondence fresh) {
            Pin before = fresh.pin(pinOf(change.before())).orElse(Pin.FREE);
            return fresh
                    .of(Labels.Kind.EVENT, event)
                    .flatMap(same -> fresh.pin(pinOf(change.after()))
                            .map(after -> new Change(new Pinning(same), valueOf(before), valueOf(after))))
                    .stream()
                    .toList();
        }

        @Override
        public Figures figures() {
            return named("pin", event);
        }
    }

    /** Whether a teacher, a group, a room or an event is unavailable in a slot: 1 or 0. */
    record Absence(Labels.Kind kind, int index, int slot) implements Fact {
        static List<Integer> valueOf(boolean unavailable) {
            return List.of(unavailable ? 1 : 0);
        }

        @Override
        public List<Integer> in(Instance instance, Assignment timetable) {
            return valueOf(instance.unavailable(kind, index, slot));
        }

        @Override
        public void set(Draft draft, List<Integer> value) {
            draft.facts().unavailable(kind, index, slot, value.equals(valueOf(true)));
        }

        @Override
        public String describe(Instance instance) {
            return "the times of " + instance.labels().name(kind, index) + " on "
                    + instance.labels().name(Labels.Kind.DAY, instance.week().dayOf(slot));
        }

        @Override
        public List<Change> carried(Change change, Correspondence fresh) {
            return fresh.slot(slot).stream()
                    .flatMap(then ->
                            fresh.markable(kind, index).mapToObj(same -> change.about(new Absence(kind, same, then))))
                    .toList();
        }

        @Override
        public Figures figures() {
            return named("absence", index).put("kind", kind.name()).put("slot", slot);
        }
    }

    /** A rule's weight, as {@link Weights} numbers them. */
    record Weight(int number) implements Fact {
        @Override
        public List<Integer> in(Instance instance, Assignment timetable) {
            return List.of(Weights.of(instance, number));
        }

        @Override
        public void set(Draft draft, List<Integer> value) {
            draft.weigh(number, value.get(0));
        }

        @Override
        public String describe(Instance instance) {
            return "the weight of " + Weights.ruleOf(instance, number);
        }

        @Override
        public List<Change> carried(Change change, Correspondence fresh) {
            return fresh.weight(number).map(same -> change.about(new Weight(same))).stream()
                    .toList();
        }

        @Override
        public Figures figures() {
            return named("weight", number);
        }
    }
}
