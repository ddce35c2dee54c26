package org.pbls.fet;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pbls.model.Labels;

/**
 * Whom a constraint on teachers or students is for.
 *
 * @param one the number of one teacher or set, or nothing for all
 */
record People(Labels.Kind kind, Optional<Integer> one) {
    static People of(Constraint constraint) {
        Element element = constraint.element;
        School school = constraint.school;
        if (constraint.kind.startsWith("StudentsSet")) {
            return new People(Labels.Kind.GROUP, Optional.of(school.sets.of(element.one("Students", "Students_Name"))));
        }
        if (constraint.kind.startsWith("Students")) {
            return new People(Labels.Kind.GROUP, Optional.empty());
        }
        return new People(
                Labels.Kind.TEACHER,
                constraint.kind.startsWith("Teachers")
                        ? Optional.empty()
                        : Optional.of(school.teachers.of(element.one("Teacher_Name", "Teacher"))));
    }

    Stated have(Stated rule) {
        return one.map(index -> rule.forThese(kind, index)).orElseGet(() -> rule.forAll(kind));
    }

    /** Returns those of these people who are in an activity: teachers, or sets without parts. */
    BitSet in(Activity activity, School school) {
        if (kind == Labels.Kind.GROUP) {
            BitSet attending = school.smallestOf(activity.sets());
            one.ifPresent(set -> attending.and(school.smallestOf(List.of(set))));
            return attending;
        }
        BitSet teaching = new BitSet();
        activity.teachers().stream()
                .filter(teacher -> one.orElse(teacher).equals(teacher))
                .forEach(teaching::set);
        return teaching;
    }
}
