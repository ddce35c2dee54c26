package org.pbls.generator.internal;

import static org.pbls.generator.internal.Diary.WEEK;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.TEACHER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.generator.Generator.Generated;
import org.pbls.generator.University;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Objective;
import org.pbls.model.Use;

/** Invents a university, and lays out a timetable for it that keeps its required rules. Teachers are chosen to fit that. */
final class Campus {
    private static final int GROUP_PERIODS_A_DAY = 6;
    private static final int TEACHER_PERIODS_A_DAY = 5;

    /** One teacher in so many comes in on a few days only, whichever they are; as many have a day off, and half a day. */
    private static final int TEACHER_PATTERNS = 5;

    private static final int PART_TIME_DAYS = 3;

    /** A year is taught by so many neighbouring teachers, who also teach the years around it. */
    private static final int TEACHERS_IN_REACH = 40;

    private final University size;
    private final Random random;
    private final List<Year> years = new ArrayList<>();
    private final List<Course> courses = new ArrayList<>();
    private final Diary[] groups;
    private final Diary[] teachers;
    private final Estate estate;

    // By event.
    private final int[] slots;
    private final int[] rooms;
    private final int[] teacherOf;

    Campus(University size, Random random) {
        this.size = size;
        this.random = random;
        groups = new Diary[size.groups()];
        for (int first = 0; first < size.groups(); ) {
            int left = size.groups() - first;
            // A year has two to four parts, and leaves enough groups for another or none.
            int count = left <= 5 ? left : 3 + random.nextInt(Math.min(3, left - 5));
            Year year = new Year(years.size(), first, count - 1, random);
            years.add(year);
            courses.addAll(year.courses(eventsBefore(first + count) - eventsBefore(first), random));
            long away = years.size() % 4 == 0 ? Diary.halfDay(random.nextInt(2 * WEEK.days())) : 0;
            for (int end = first + count; first < end; first++) {
                groups[first] = new Diary(away, GROUP_PERIODS_A_DAY, WEEK.days());
            }
        }
        teachers =
                IntStream.range(0, size.teachers()).mapToObj(this::newTeacher).toArray(Diary[]::new);
        estate = new Estate(courses, random);
        slots = new int[size.events()];
        rooms = new int[size.events()];
        teacherOf = new int[size.events()];
    }

    Generated generate() {
        int event = 0;
        for (int i = 0; i < courses.size(); ) {
            Course course = courses.get(i);
            if (place(course, event)) {
                event += course.meetings();
                i++;
            } else if (course.meetings() * course.length() > 1) {
                courses.remove(i);
                courses.addAll(i, course.eased());
            } else {
                throw new InputException(
                        "no teacher has time for " + course.name() + "; ask for more teachers, or try another seed");
            }
        }
        Instance instance = describe().build().with(Objective.PAPER.withWeights(0, 0, 0));
        return new Generated(instance.withRules(rules(instance)), Assignment.of(slots, rooms));
    }

    private int eventsBefore(int group) {
        return (int) ((long) size.events() * group / size.groups());
    }

    private Diary newTeacher(int teacher) {
        long away = switch (teacher % TEACHER_PATTERNS) {
            case 1 -> Diary.day(random.nextInt(WEEK.days()));
            case 2 -> Diary.halfDay(random.nextInt(2 * WEEK.days()));
            default -> 0;
        };
        return new Diary(away, TEACHER_PERIODS_A_DAY, partTime(teacher) ? PART_TIME_DAYS : WEEK.days());
    }

    private static boolean partTime(int teacher) {
        return teacher % TEACHER_PATTERNS == 0;
    }

    /** Gives a course to the least busy teacher who can take it: in the rooms that there are, or else in new ones. */
    private boolean place(Course course, int firstEvent) {
        int home = (int) ((long) course.year().number * teachers.length / years.size());
        List<Integer> candidates = IntStream.range(0, Math.min(TEACHERS_IN_REACH, teachers.length))
                .mapToObj(i -> (home + i) % teachers.length)
                .sorted(Comparator.comparingInt(teacher -> teachers[teacher].periods()))
                .toList();
        long attended = Arrays.stream(course.year().attending(course))
                .mapToLong(group -> groups[group].starts(course.length()))
                .reduce(-1, (some, others) -> some & others);
        for (long possible : new long[] {attended & estate.starts(course), attended}) {
            for (int teacher : candidates) {
                if (book(course, firstEvent, teacher, possible)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Books all of a course's meetings on different days, or none. */
    private boolean book(Course course, int firstEvent, int teacher, long possible) {
        Diary trial = teachers[teacher].copy();
        long left = possible;
        for (int event = firstEvent; event < firstEvent + course.meetings(); event++) {
            int[] starts = Diary.slots(left & trial.starts(course.length()));
            if (starts.length == 0) {
                return false;
            }
            slots[event] = starts[random.nextInt(starts.length)];
            trial.book(slots[event], course.length());
            left &= ~Diary.day(WEEK.dayOf(slots[event]));
        }
        teachers[teacher] = trial;
        for (int event = firstEvent; event < firstEvent + course.meetings(); event++) {
            teacherOf[event] = teacher;
            rooms[event] = estate.book(course, slots[event]);
            for (int group : course.year().attending(course)) {
                groups[group].book(slots[event], course.length());
            }
        }
        return true;
    }

    private InstanceBuilder describe() {
        InstanceBuilder builder =
                Instance.builder(WEEK, size.events(), estate.rooms(), RoomKind.Type.values().length, 0);
        IntStream.range(0, WEEK.days()).forEach(day -> builder.omit(day * WEEK.periods() + Diary.LUNCH));
        estate.describeTo(builder);
        for (Year year : years) {
            year.describeTo(builder);
            Arrays.stream(Diary.slots(groups[year.whole].away)).forEach(slot -> builder.forbidGroup(year.whole, slot));
        }
        for (Diary diary : teachers) {
            int teacher = builder.addTeacher();
            builder.name(TEACHER, teacher, "T" + (teacher + 1));
            Arrays.stream(Diary.slots(diary.away)).forEach(slot -> builder.forbidTeacher(teacher, slot));
        }
        int event = 0;
        for (Course course : courses) {
            for (int end = event + course.meetings(); event < end; event++) {
                builder.name(EVENT, event, course.name())
                        .length(event, course.length())
                        .require(event, course.room().type().feature)
                        .attend(course.group(), event)
                        .teach(teacherOf[event], event);
            }
        }
        return builder;
    }

    private List<Use> rules(Instance instance) {
        int[] partTimers =
                IntStream.range(0, teachers.length).filter(Campus::partTime).toArray();
        return List.of(
                Use.builder(instance, "different-days").forAll(EVENT).required().build(),
                Use.builder(instance, "max-per-day")
                        .forAll(GROUP)
                        .value("" + GROUP_PERIODS_A_DAY)
                        .required()
                        .build(),
                Use.builder(instance, "max-per-day")
                        .forAll(TEACHER)
                        .value("" + TEACHER_PERIODS_A_DAY)
                        .required()
                        .build(),
                Use.builder(instance, "max-days")
                        .forThese(TEACHER, partTimers)
                        .value("" + PART_TIME_DAYS)
                        .required()
                        .build(),
                Use.builder(instance, "max-gaps").forAll(GROUP).weight(3).build(),
                Use.builder(instance, "max-gaps").forAll(TEACHER).value("1").build(),
                Use.builder(instance, "same-room").forAll(EVENT).build(),
                Use.builder(instance, "travel").forAll(GROUP).build());
    }
}
