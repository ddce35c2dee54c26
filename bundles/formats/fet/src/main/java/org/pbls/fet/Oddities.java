package org.pbls.fet;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Notes what can be read and solved, but may not be what the user meant, or may make FET refuse the result. */
final class Oddities {
    /** Kinds that FET takes at no other weight than 100%. */
    private static final Pattern ONLY_REQUIRED = Pattern.compile(
            "Constraint(Basic.*|BreakTimes|(Teacher|Students).*(MaxGapsPer.*|DaysPerWeek|Changes.*)|(Teacher|StudentsSet)NotAvailableTimes)");

    private Oddities() {}

    /** Call it once the activities have been read. */
    static void note(Element root, List<Element> constraints, Consumer<String> notes) {
        root.list("Activities_List", "Activity").stream()
                .filter(Element::active)
                .flatMap(activity -> activity.unasked().stream())
                .findFirst()
                .ifPresent(part -> notes.accept(
                        part.place() + ": an activity's part " + part.name + " is not known, and is passed over"));
        Stream.of("ConstraintBasicCompulsoryTime", "ConstraintBasicCompulsorySpace")
                .filter(kind -> constraints.stream().noneMatch(constraint -> constraint.name.equals(kind)))
                .forEach(kind -> notes.accept(root.place() + ": it has no active " + kind
                        + ", without which FET will not generate from the result"));
        constraints.stream()
                .filter(constraint -> ONLY_REQUIRED.matcher(constraint.name).matches() && !Lock.isRequired(constraint))
                .findFirst()
                .ifPresent(constraint -> notes.accept(constraint.place() + ": FET takes " + constraint.name
                        + " only at 100%, and will not generate from the result"));
    }
}
