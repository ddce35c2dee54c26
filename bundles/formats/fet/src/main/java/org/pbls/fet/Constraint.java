package org.pbls.fet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.Week;

/** One active constraint of a file, with the parts that many kinds share, and the means to state it as rules. */
final class Constraint {
    /** A conflict at 100% would cost so many points, so the penalty is FET's total times this. */
    static final int POINTS = 1_000;

    final Element element;
    final School school;
    final Draft draft;

    /** Its element's name, without "Constraint". */
    final String kind;

    private final double percent;

    Constraint(Element element, Draft draft) {
        this.element = element;
        this.draft = draft;
        school = draft.school;
        kind = kindOf(element);
        Element weight = element.one("Weight_Percentage");
        String number = weight.text.strip();
        percent = number.matches("\\d{1,3}(\\.\\d*)?") ? Double.parseDouble(number) : -1;
        if (percent < 0 || percent > 100) {
            throw weight.error("Weight_Percentage must be a number from 0 to 100, not " + weight.quoted());
        }
    }

    static String kindOf(Element element) {
        return element.name.replaceFirst("^Constraint", "");
    }

    boolean required() {
        return percent == 100;
    }

    /** Tells whether it has no weight at all. */
    boolean idle() {
        return percent == 0;
    }

    int number(String... names) {
        return element.one(names).number(0, Instance.MAX_EVENTS);
    }

    /** Returns the active activities that it lists. */
    List<Activity> activities() {
        return school.activities(element.all("Activity_Id"));
    }

    /** Returns the active ones among First_Activity_Id and so on. */
    List<Activity> inOrder(String... places) {
        return school.activities(Arrays.stream(places)
                .map(place -> element.one(place + "_Activity_Id"))
                .toList());
    }

    /** Returns the activities that have whichever teacher, students, subject, tag, duration and component it names. */
    List<Activity> matching() {
        Optional<Integer> teacher = element.optional("Teacher_Name", "Teacher").map(school.teachers::of);
        Optional<BitSet> students = element.optional("Students_Name", "Students")
                .map(set -> school.smallestOf(List.of(school.sets.of(set))));
        Optional<Integer> subject = element.optional("Subject_Name", "Subject").map(school.subjects::of);
        Optional<Integer> tag = element.optional("Activity_Tag_Name", "Activity_Tag", "Subject_Tag_Name", "Subject_Tag")
                .map(school.tags::of);
        Optional<Integer> duration = element.optional("Duration").map(each -> each.number(1, Week.MAX_SLOTS));
        Optional<Integer> component =
                element.optional("Component_Number").map(each -> each.number(1, Instance.MAX_EVENTS));
        return school.activities.stream()
                .filter(activity -> subject.orElse(activity.subject()) == activity.subject()
                        && duration.orElse(activity.duration()) == activity.duration()
                        && component.orElse(activity.component()) == activity.component()
                        && teacher.map(activity.teachers()::contains).orElse(true)
                        && tag.map(activity.tags()::contains).orElse(true)
                        && students.map(some -> some.intersects(school.smallestOf(activity.sets())))
                                .orElse(true))
                .toList();
    }

    List<Activity> tagged(Element tag) {
        int number = school.tags.of(tag);
        return school.activities.stream()
                .filter(activity -> activity.tags().contains(number))
                .toList();
    }

    /** Returns the slots that it lists, as elements with a day and an hour; or before version 5.5, as a stretch of one day. */
    BitSet slots() {
        BitSet slots = new BitSet();
        if (element.optional("Start_Hour").isPresent()) {
            slots.or(interval("Start_Hour", "End_Hour", IntStream.of(school.days.of(element.one("Day")))));
        }
        for (Element time : element.all(
                "Not_Available_Time",
                "Break_Time",
                "Preferred_Starting_Time",
                "Preferred_Time",
                "Preferred_Time_Slot",
                "Selected_Time_Slot")) {
            slots.set(school.slot(
                    time.one("Day", "Preferred_Day", "Preferred_Starting_Day", "Selected_Day"),
                    time.one("Hour", "Preferred_Hour", "Preferred_Starting_Hour", "Selected_Hour")));
        }
        return slots;
    }

    /** Returns the slots of some days from the hour in one part until that in another, or the day's end if that is empty. */
    BitSet interval(String from, String until, IntStream days) {
        int periods = school.week.periods();
        int start = school.hours.of(element.one(from));
        int end = element.optional(until).map(school.hours::of).orElse(periods);
        if (end <= start) {
            throw element.error("the interval must end after it starts");
        }
        BitSet slots = new BitSet();
        days.forEach(day -> slots.set(day * periods + start, day * periods + end));
        return slots;
    }

    /** States a rule at this constraint's weight. The value is some numbers and words. */
    Stated state(String rule, Object... value) {
        Stated stated = new Stated(
                rule,
                Arrays.stream(value)
                        .map(Object::toString)
                        .collect(Collectors.joining(" "))
                        .strip(),
                element.place(),
                draft.memory);
        stated.weight =
                required() ? Stated.REQUIRED : Math.max(idle() ? 0 : 1, (int) Math.round(percent * POINTS / 100));
        draft.rules.add(stated);
        return stated;
    }

    /** States a rule whose value is a least number, in one of this constraint's parts. At 0 it asks for nothing. */
    Stated atLeast(String rule, String part, String... words) {
        int least = number(part);
        Stated stated = state(rule, least, String.join(" ", words));
        if (least == 0) {
            stated.weight = 0;
        }
        return stated;
    }

    /** States a rule that FET keeps whatever this constraint's weight is. */
    Stated require(String rule, Object... value) {
        Stated stated = state(rule, value);
        stated.weight = Stated.REQUIRED;
        return stated;
    }

    /** FET counts a day or a run once, however far it is over. A required rule guides a search better if it counts by how much. */
    String once() {
        return required() ? "" : "once";
    }
}
