package org.pbls.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** The shapes in which offices keep the same facts. */
class LayoutsTest {
    private static final String ROOMS = "room~Oak";

    @TempDir
    Path temp;

    static Stream<Arguments> enrolments() {
        return Stream.of(
                arguments("enrolments", "student,event~s1,A1~s1,B1~s2,B1~s2,C1~s3,C1"),
                arguments("enrolments", "student,courses~s1,\"A1, B1\"~s2,B1; C1~s3,C1"),
                arguments("enrolments", "course,students~A1,s1~B1,\"s1, s2\"~C1,\"s2~s3\""),
                arguments("enrolments", "student,course,course 2~s1,A1,B1~s2,B1,C1~s3,,C1"),
                arguments("enrolments", "Student ID,Name,A1,B1,C1~s1,Ann,x,X,~s2,Bo,,1,yes~s3,Cy,0,no,✓"),
                arguments("enrolments", ",A1,B1,C1~s1,1,1,0~s2,0,1,1~s3,0,0,1"),
                arguments("enrolments", "course,s1,s2,s3~A1,x,,~B1,x,x,~C1,,x,x"),
                arguments("students", "id,Subject1,Subject2~s1,A1,B1~s2,B1,C1~s3,C1"),
                arguments("courses", "code,students~A1,s1~B1,s1; s2~C1,s2; s3"));
    }

    @ParameterizedTest
    @MethodSource("enrolments")
    void everyLayoutOfEnrolmentsIsTheSameProblem(String table, String rows) throws IOException {
        Folder folder = Folder.of(temp, "rooms", ROOMS, table, rows);

        assertThat(folder.meetings()).containsExactly("A1 1x1 | | s1", "B1 1x2 | | s1 s2", "C1 1x2 | | s2 s3");
        assertThat(folder.read().objective().singleClass()).isEqualTo(1);
    }

    static Stream<Arguments> courseLists() {
        return Stream.of(
                arguments(List.of(
                        "courses", "Course,Section,Faculty,Students,SessionsPerWeek~M,7A,Ta,30,2~M,7B,Tb,20,1")),
                arguments(
                        List.of(
                                "subjects",
                                "Class,Subject,instructor1,instructor2,expectedDemand,weekly_hours~7A,M,Ta,,30,2~7B,M,,Tb,20,1")),
                arguments(List.of(
                        "events", "course_id,group_id,prof_id,slots_required~M,7A,Ta,2~M,7B,Tb,1",
                        "sections", "Name,Strength~7A,30~7B,20",
                        "professors", "prof_id,name,email~Ta,One,a@example.org~Tb,Two,b@example.org")),
                arguments(List.of(
                        "subjects", "id,code,name,Hours~1,M,Maths,2~2,X,Unused,3",
                        "workload", "Faculty,subject_id,batches,Hours~1,1,7A,~2,Maths,7B,1",
                        "Faculty", "id,Name~1,Ta~2,Tb",
                        "classes", "class,size~7A,30~7B,20")),
                arguments(List.of("sections", "course,section,teacher,size,hours~M,7A,Ta,30,2~M,7B,Tb,20,1")));
    }

    @ParameterizedTest
    @MethodSource("courseLists")
    void aRowForEachCourseAndGroupIsAClassOfItsOwn(List<String> tables) throws IOException {
        Folder folder = Folder.of(temp, tables.toArray(String[]::new)).with("rooms", "Name,Max. capacity\nOak,40");

        assertThat(folder.meetings())
                .containsExactly("M (7A) #1 1x30 | Ta | 7A", "M (7A) #2 1x30 | Ta | 7A", "M (7B) 1x20 | Tb | 7B");
        assertThat(folder.read().capacity(0)).isEqualTo(40);
    }

    @Test
    void filesMayHaveAPrefixButAStrayOneIsNotReadBesidePlainNames() throws IOException {
        String events = "event,group~A,G";
        assertThat(Folder.of(temp, "Spring 2027 - rooms", ROOMS, "Spring 2027 - courses", events)
                        .meetings())
                .hasSize(1);

        Folder plain = Folder.of(temp, "rooms", ROOMS, "events", events, "old teachers", "teacher~T");
        assertThat(plain.read().teachers().count()).isZero();
        assertThat(plain.notes).singleElement().asString().contains("old teachers.csv", "--table");
    }

    @Test
    void optionsNameTablesAndColumnsInAnyLanguage() throws IOException {
        Folder folder = Folder.of(temp, "Räume", "Name,Plätze~Oak,40", "Kurse", "Name,Klasse,Stunden,Wochen~M,7A,2,A");
        assertThat(folder.problems()).allMatch(line -> line.contains("--table THEIRS="));

        folder.option("table", "Räume=rooms", "kurse.csv=events");
        assertThat(folder.problems())
                .hasSize(2)
                .anyMatch(line -> line.contains("--column Plätze=capacity"))
                .anyMatch(line -> line.contains("--column Stunden=hours"));

        folder.option("column", "Plätze=capacity", "Stunden=hours", "events:Klasse=group", "Nothing=size")
                .option("ignore", "Wochen");
        folder.notes.clear();
        assertThat(folder.meetings()).containsExactly("M #1 1x0 | | 7A", "M #2 1x0 | | 7A");
        assertThat(folder.notes).containsExactly("--column Nothing=size has no effect, as nothing has that name");
        assertThat(folder.option("column", "size=Plätze").problems())
                .singleElement()
                .asString()
                .contains("ours comes second");
    }

    @Test
    void aYearAndASectionTogetherNameAGroup() throws IOException {
        Folder folder = Folder.of(temp, "rooms", ROOMS, "events", "course,Year,Section~M,1,A~M,1,B~P,1,~Q,2,A");
        assertThat(folder.problems())
                .singleElement()
                .asString()
                .contains("--column Year=groups --column Section=groups");

        Instance instance =
                folder.option("column", "Year=groups", "Section=groups").read();

        assertThat(IntStream.range(0, 4).mapToObj(instance.labels()::event))
                .containsExactly("M (1 A)", "M (1 B)", "P", "Q");
        assertThat(instance.groups().eventsOf(0)).as("1 A is within 1").containsExactly(0, 2);
    }

    @Test
    void groupsNestAndTakeNamedStudents() throws IOException {
        Folder folder = Folder.of(
                temp,
                "rooms",
                ROOMS,
                "groups",
                "group,size,within,unavailable~Y,50,,Fri~Ya,20,Y,~Yb,,Y,",
                "events",
                "event,groups~L,Y~P,Ya~P,Yb~E,",
                "enrolments",
                "student,group,event~s1,Yb,~s1,,E~,Ya,E");

        assertThat(folder.meetings())
                .containsExactly(
                        "L 1x50 | | Y | s1", "P (Ya) 1x20 | | Ya", "P (Yb) 1x1 | | Yb | s1", "E 1x21 | | Ya | s1");
        assertThat(folder.read().available(1, 44)).isFalse();
    }

    @Test
    void aClassBesideASubjectIsAGroup() throws IOException {
        assertThat(Folder.of(temp, "rooms", ROOMS, "enrolments", "student,class,subject~a,7A,K~a,7A,M~b,7B,K")
                        .meetings())
                .containsExactly("K (7A) 1x1 | | a", "M 1x1 | | a", "K (7B) 1x1 | | b");
        assertThat(Folder.of(temp, "rooms", ROOMS, "enrolments", "class,course~7A,K~7A,M~7B,K")
                        .meetings())
                .containsExactly("K 1x0 | | 7A 7B", "M 1x0 | | 7A");
    }

    @Test
    void aLabFollowsTheLectureOfItsOwnGroup() throws IOException {
        Instance instance = Folder.of(temp, "rooms", ROOMS, "events", "event,group,after~L,A,~L,B,~P,B,L")
                .read();

        assertThat(instance.predecessorsOf(2)).containsExactly(1);
    }

    @Test
    void anOrderHoldsBetweenAGroupAndItsPartsButNotBetweenThose() throws IOException {
        Instance instance = Folder.of(
                        temp,
                        "rooms",
                        ROOMS,
                        "groups",
                        "group,within~A,~A1,A~A2,A~B,~C,",
                        "events",
                        "event,group,after~L,A,~L,B,~P,A1,L~P,A2,L~P,B,L~Q,A,P~R,A2,P~S,C,L")
                .read();

        assertThat(IntStream.range(2, 8).mapToObj(instance::predecessorsOf))
                .containsExactly(
                        new int[] {0}, new int[] {0}, new int[] {1}, new int[] {2, 3}, new int[] {3}, new int[] {0, 1});
    }

    @Test
    void aTeacherMayListTheirCourses() throws IOException {
        assertThat(Folder.of(
                                temp,
                                "rooms",
                                ROOMS,
                                "events",
                                "event,title,group~M,Maths,G~K,Knots,G",
                                "teachers",
                                "teacher,subjects~T,Maths; K")
                        .meetings())
                .containsExactly("M 1x0 | T | G", "K 1x0 | T | G");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration|2|2
            duration|90min|2
            duration|2h|2
            duration|1h 30|2
            duration|03:00|3
            duration|2+1|2 1
            Duration (min)|120|2
            hours|3|1 1 1
            hours,duration|5,2|2 2 1
            hours,meetings|3,2|2 1
            meetings,duration|2,3|3 3
            lecture_hours,tutorial_hours,lab_hours|1,1,3|1 1 3
            hours (theory),hours (lab)|3,2|1 1 1 2
            lectures,Hours [lab; per week]|2,2|1 1 2
            Meetings (per week),duration (optional)|2,2|2 2
            Lessons (weekly),session length (in hours)|1,2|2
            duration (e.g. 2h),room (optional),title (in German)|2,,|2
            meetings|2 lectures|1 1
            hours,duration|2,0|1 1
            hours,double_period|4,yes|2 2
            hours,double_period|2,no|1 1
            day,start,end|Mon,09:00,11:00|2
            """)
    void lengthsComeFromAnyOfTheirColumns(String header, String cells, String lengths) throws IOException {
        Instance instance = Folder.of(temp, "rooms", ROOMS, "events", "event,group," + header + "~A,G," + cells)
                .read();

        assertThat(IntStream.range(0, instance.events()).mapToObj(event -> "" + instance.length(event)))
                .containsExactly(lengths.split(" "));
    }

    @Test
    void hoursAreConvertedWherePeriodsAreNoHours() throws IOException {
        Folder folder = Folder.of(
                temp, "rooms", ROOMS, "week", "day,start,end~Mon-Wed,08:00,09:30", "events", "event,group,hours~A,G,3");
        assertThat(folder.meetings()).hasSize(2);

        assertThat(folder.with("events", "event,group,hours\nA,G,2").problems())
                .singleElement()
                .asString()
                .contains("--column hours=periods");
    }

    @Test
    void typesChooseRoomsInTheirUsualWords() throws IOException {
        Instance instance = Folder.of(
                        temp,
                        "rooms",
                        "room,room_type,building~Kiln,Laboratory,North~Oak,Classroom,north~Gym,Sports,",
                        "events",
                        "event,group,Type,is_lab,rooms~A,G,Theory,,~B,G,,yes,~C,G,sports,,~D,G,,,Oak; Gym~E,G,,,none")
                .read();

        assertThat(IntStream.range(0, 5)
                        .mapToObj(event -> Folder.names(instance, Labels.Kind.ROOM, instance.roomsFor(event))))
                .containsExactly("Oak", "Kiln", "Gym", "Gym Oak", "");
        assertThat(instance.needsRoom(4)).isFalse();
        assertThat(instance.buildings()).isEqualTo(1);
    }

    @Test
    void availableTimesAreTheOnlyOnes() throws IOException {
        Instance instance = Folder.of(
                        temp,
                        "rooms",
                        ROOMS,
                        "events",
                        "event,teacher,group~A,T,G",
                        "teachers",
                        "teacher,availability~T,Mon 09:00~T,Tue 10:00")
                .read();

        assertThat(IntStream.range(0, 45).filter(slot -> instance.available(0, slot)))
                .containsExactly(0, 10);
    }

    @ParameterizedTest
    @CsvSource({"3, 1h, 2 2 2", "5, 2h, 3 3 2", "3, 90min, 2 2", "4, 90min, 2 2", "3, 2, 2 1"})
    void timesGiveTheNumberOfMeetingsWhateverThePeriods(String hours, String duration, String lengths)
            throws IOException {
        Instance instance = Folder.of(
                        temp,
                        "rooms",
                        ROOMS,
                        "week",
                        "day,start,end~Mon-Fri,09:00,09:45~Mon-Fri,09:45,10:30~Mon-Fri,10:30,11:15",
                        "events",
                        "event,group,hours,duration~A,G," + hours + "," + duration)
                .read();

        assertThat(IntStream.range(0, instance.events()).mapToObj(event -> "" + instance.length(event)))
                .containsExactly(lengths.split(" "));
    }

    /** The week has slots 0, 1 and 3 on Monday, and 4, 5 and 7 on Tuesday. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            teacher_unavailability#teacher,day,slot~T,Mon,1~T,Tue,3~T,Sat,2#1 3 4 5
            Faculty availability#faculty_id,day,period~T,Mon,2-3~T,Tuesday,P1#1 3 4
            availability#teacher,day,start_time,end_time~T,Mon-Tue,10:00,13:00#1 3 5 7
            availability#teacher,day,slot,is_available~T,Mon,1,no#1 3 4 5 7
            availability#teacher,day,available~T,Mon,0~T,Tue,1#4 5 7
            teacher availability#teacher,unavailable~T,Mon#4 5 7
            group unavailability#group,day,time,reason~G,Mon,09:00-11:00,sport~G,Tue,,trip#3
            unavailability#teacher,day,period~T,Mon 10:00-13:00,2#0 3 4 5 7
            room_unavailability#room,day,period~Oak,Tue,1; 2#0 1 3 7
            """)
    void timesMayHaveATableOfTheirOwn(String table, String rows, String free) throws IOException {
        Instance instance = Folder.of(
                        temp,
                        "rooms",
                        ROOMS,
                        "events",
                        "event,teacher,group~A,T,G",
                        "week",
                        "day,period,start,end~Mon-Tue,1,09:00,10:00~Mon-Tue,2,10:00,11:00~Mon-Tue,Lunch,11:00,12:00~Mon-Tue,3,12:00,13:00",
                        table,
                        rows)
                .read();

        assertThat(IntStream.range(0, 8)
                        .filter(slot ->
                                instance.hasSlot(slot) && instance.available(0, slot) && instance.roomOpen(0, slot))
                        .mapToObj(String::valueOf))
                .containsExactly(free.split(" "));
    }

    @Test
    void eachGroupOfACellMayHaveAClassOfItsOwn() throws IOException {
        Folder folder = Folder.of(
                        temp,
                        "rooms",
                        ROOMS,
                        "courses",
                        "course~M~P",
                        "workload",
                        "teacher,course,handled,groups~T,M,\"A,B\",~U,P,,A; B")
                .option("column", "handled=each group");

        assertThat(folder.meetings()).containsExactly("M (A) 1x0 | T | A", "M (B) 1x0 | T | B", "P 1x0 | U | A B");
    }

    @Test
    void aSizeGoesToTheClassOfItsGroup() throws IOException {
        Folder folder = Folder.of(
                temp,
                "rooms",
                ROOMS,
                "events",
                "event,group~M,7A~M,7B~P,7A; 7B",
                "enrolments",
                "event,group,size~M,7A,20~M,7B,30~P,7A,20~P,7B,30");

        assertThat(folder.meetings()).containsExactly("M (7A) 1x20 | | 7A", "M (7B) 1x30 | | 7B", "P 1x50 | | 7A 7B");
    }

    @Test
    void groupsMayBeJoinedBeforeTheyAreNamedAlone() throws IOException {
        assertThat(Folder.of(temp, "rooms", ROOMS, "events", "event,group~P,7A/7B~M,7A~K,7B")
                        .meetings())
                .startsWith("P 1x0 | | 7A 7B");
    }

    @Test
    void aTeachersListOfCoursesServesThoseThatNameNone() throws IOException {
        assertThat(Folder.of(
                                temp,
                                "rooms",
                                ROOMS,
                                "events",
                                "event,group,teacher~M,G,U~K,G,",
                                "teachers",
                                "teacher,courses~T,M; K")
                        .meetings())
                .containsExactly("M 1x0 | U | G", "K 1x0 | T | G");
    }
}
