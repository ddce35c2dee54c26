package org.pbls.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** What could be misread is refused or named. Each case replaces one table of a sound list of courses. */
class DoubtsTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            rooms#room,room_max_cap,has_ac~Oak,40,no#--column room_max_cap=capacity
            rooms#room,capcity~Oak,forty#--column capcity=capacity
            events#event,group,room~A,G,207#did you mean "K-207"?
            events#event,group,weeks~A,G,odd#weeks of the term are not supported
            events#event,group#there are no events
            events#event,group~A,G~-----#row 3: "-----" looks like a stray line
            groups#group~G~...#row 3: "..." looks like a stray line
            events#event,group~A,G~?#row 3: "?" looks like a stray line
            groups#group~G~```~Anything else?#row 4: it comes after the fence
            groups#```csv~group~G~```~Anything else?#row 5: it comes after the fence
            events#event,sections~A,2#sections is not supported
            events#event,group,teacher~A,G,Ta or Tb#a choice among teachers is not supported
            events#event,group,qualified_teachers~A,G,Ta#a choice among teachers is not supported
            events#event,group,room~A,G,"K-207,B206"#several rooms is not supported
            events#event,group,same time as~A,G,B#as same-time
            events#event,group,teacher,assistant~A,G,Ta,Tb#--column assistant=teachers
            events#event,group,teacher,zweiter~A,G,Ta,Tb~B,G,Tb,#--column zweiter=teachers
            events#event,group,credits~A,G,3#--column credits=hours
            events#event,semester~A,S1#--column semester=groups
            events#event,group,end time~A,G,11:00#give a duration
            events#event,group,duration~A,G,90#--column duration=minutes
            events#event,group,duration~A,G,1.5#1.5h
            events#event,group,hours,meetings,duration~A,G,4,2,1#makes 4 periods a week, but the meetings take 2
            events#event,group,day,start time~A,G,Mon,9#could be 09:00 or period 9
            events#event,group,teacher~A,G,Ta~A,G,Tb#is in row 2 already
            events#course,subject,group~A,B,G#could both be the event
            events#event,group,type~A,G,Elective#no room has the type "Elective"
            events#event,group,type~A,G,lab~B,G,labb#give a room this type
            events#event,group,type~A,G,lab~B,G,workshop#give a room this type
            events#event,group,hours (per semester)~A,G,30#weeks of the term are not supported
            events#event,group,periods (per fortnight)~A,G,6#weeks of the term are not supported
            events#event,group,lessons (per fortnight)~A,G,6#weeks of the term are not supported
            events#event,group,hours (2026),hours (2027)~A,G,2,3#may change its meaning
            events#event,group,duration (hours per week)~A,G,3#may change its meaning
            events#event,group,room [preferred]~A,G,B206#as prefer-room
            rooms#room,size (m2)~Oak,60#may change its meaning
            teachers#teacher,availability (days off)~Ta,Mon#(days off)=unavailable
            events#event,group~A,G~B,\"\"\"\"#ditto mark
            events#event,group,teacher~A,G,Ta~B,G,-do-#ditto mark
            events#event,group,teacher~A,G,Ta~B,G,Same#ditto mark
            events#event,group~A,G~〃,H#ditto mark
            events#event,group,status~A,G,active~B,G,Cancelled#row 3 says "Cancelled"
            events#event,group,is_active~A,G,yes~B,G,no#row 3 says "no"
            rooms#room,closed~Oak,no~Elm,yes#row 3 says "yes"
            events#event,group,semester~A,G,Spring~B,H,Autumn#would share one timetable
            events#event,group,term~A,G,1~B,H,2#would share one timetable
            events#event,group,meetings~A,G,2 fortnightly#is not a whole number
            events#event,group,meetings~A,G,3 daily#is not a whole number
            events#event,group,duration,double period~A,G,3,yes#the duration is not 2
            events#event,sections_handled~A,"G,H"#--column sections_handled=groups
            events#event,group,lecture hours,tutorial hours~A,G,2,some#column tutorial hours: "some"
            events#event,group,teacher 1,teacher 2~A,G,Ta,Tb or Tc#column teacher 2
            teachers#teacher,pref_time~Ta,morning#as avoid
            teachers#teacher,Mon,Tue~Ta,yes,no#list the days in one column
            teachers#teacher,day,slot~Ta,Mon,1#availability or unavailability
            teacher_slots#teacher,day,slot~Ta,Mon,1#--table teacher_slots=availability
            unavailability#group,day,slot~G,Mon,0#count from 1 to 10
            unavailability#group,day,start~G,Mon,9#by the clock or count periods
            unavailability#group,slot~G,9#column day
            unavailability#group,day,slot_id~G,Mon,9#--column slot_id=period
            availability#group,day,present~G,Mon,no#--column present=available
            unavailability#room,day~K-2O7,Mon#did you mean "K-207"?
            unavailability#group,room,day~G,B206,Mon#but this has several
            week#day,start,end,remark~Mon,09:00,10:00,after lunch#could be a break or a slot
            enrolments#student,A,B,C~s,x,x,A~t,x,,B#perhaps an event's sections
            teachers#teacher,max per day~Ta,3#as max-per-day
            teachers#teacher,lunch~Ta,12:00-14:00#as break
            teachers#teacher,unavailable~Ta,Not Tue#list just the times
            teachers#teacher,unavailable~Ta,Mon 01:00-03:00#afternoons are written as
            teachers#id,name~1,Ta~2,Ta#give two teachers different names
            teachers#teacher,courses~Ta,A~Tb,A#a choice among teachers is not supported
            groups#group,within~G,H~H,G#would be part of itself
            groups#group~G1#unknown group "G"
            groups#group,size~G,10~G,20#another size
            enrolments#course,students~A,18#--column students=size
            enrolments#student,event~2.02601E+11,A#rounded
            enrolments#student,event,elective~s,A,B#--column elective=event
            enrolments#student,A,B~s,x,x~t,x,maybe#is no mark
            enrolments#course,students~A,S01 S02 S03#looks like a list
            week#day,start,end~Mon,11:30,12:50~Mon,01:00,02:20#could be at night
            week#day,start,end~Mon,09:00,09:50~Mon,09:10,10:50#overlaps
            week#day,start,end~Mon-Thu,09:00,10:00~Firday,09:00,10:00#unknown day "Firday"
            week#day,start,end~Mon-Fri,09:00,10:00~Mon2-Fri2,09:00,10:00#counts as one day
            week#day,start,end~Mon-Fri,09:00,10:00~Mon and Wed,10:00,11:00#counts as one day
            week#day,start,end,priority~Mon,09:00,10:00,5#as avoid
            rules#rule,for~max-gaps,Nobody#rules.csv, row 2, column for
            rules#rule,hard~max-gaps,yes#say required in the column weight
            """)
    void isRefused(String table, String rows, String complaint) throws IOException {
        assertThat(with(table, rows).problems()).anyMatch(line -> line.contains(complaint));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            events#event,group,teacher~A,G,TBA#taken for no teacher#A 1x0 | | G
            events#event,group,teacher~A,G,Ta / Tb#is taken for 2#A 1x0 | Ta Tb | G
            events#event,group,teacher~A,G,Ta|Tb#a choice among teachers is not supported#A 1x0 | Ta Tb | G
            events#event,group,teacher~A,G,Dr. Ta; dr Ta#taken for two teachers#A 1x0 | Dr. Ta dr Ta | G
            events#event,group,meetings~B,G,0~A,G,1#"B" is left out#A 1x0 | | G
            events#event,groups~A,G; G-1#not taken for a part of "G"#A 1x0 | | G G-1
            events#event,group,duration~A,G,100min#take 2 whole periods#A 2x0 | | G
            events#event,teacher~A,Ta#no group and no students#A 1x0 | Ta
            events#event,group,teacher~A,G,"Ta, Jo"#"Ta", "Jo": found only beside a comma#A 1x0 | Jo Ta | G
            events#event,group,meetings~A,"7A,B",1~B,7A,0#group: "B": found only beside a comma#A 1x0 | | 7A B
            events#event,group,faculty~A,G,Science#"Science" is taken for a teacher#A 1x0 | Science | G
            workload#event,groups~A,G; H#--column 'groups=each group'#A 1x0 | | G H
            week#day,start,end~Mon-Fri,09:00,10:00~Mon pm,14:00,15:00#"Mon pm" is taken for another day than "Mon"#A 1x0 | | G
            events#event,group,start~A,G,2026-01-05 09:00#only the time is read#A 1x0 | | G
            availability#group,day,available~G,Mon,#taken to be ruled out#A 1x0 | | G
            unavailability#group,day,unavailable~G,Mon,#taken to be free#A 1x0 | | G
            week#day,start,end~Mon,09:00,10:00~Mon2,09:00,10:00~Teu2,09:00,10:00#unknown day "Teu2"#A 1x0 | | G
            week#day,start,end~Mon/Wed/Fri,09:00,10:00#counts as one day#A 1x0 | | G
            week#day,start,end~Lunes; Martes,09:00,10:00#counts as one day#A 1x0 | | G
            availability#teacher,timeslot_id#it has no rows#A 1x0 | | G
            unavailability#teacher,day~Tz,Mon#no event has this teacher#A 1x0 | | G
            enrolments#event,students~A,"S1, S3; S4"#a list of 3#A 1x3 | | G | S1 S3 S4
            enrolments#event,students~A,"Ito, A; Lee"#"Ito, A" is taken for one name#A 1x2 | | G | Ito, A Lee
            enrolments#student,A,B~s,x,#column B: it has no mark#A 1x1 | | G | s
            enrolments#student,event~s01,A~S01,A#differ only in case#A 1x2 | | G | S01 s01
            enrolments#student,event~1,A~0001,A#zeros#A 1x2 | | G | 0001 1
            enrolments#students,event~"Okafor, A",A#taken for one name#A 1x1 | | G | Okafor, A
            """)
    void isReadWithANote(String table, String rows, String note, String meeting) throws IOException {
        Folder folder = with(table, rows);

        assertThat(folder.meetings()).containsExactly(meeting);
        assertThat(folder.notes).anyMatch(line -> line.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            week#day,start,end~Mon-Fri,09:00,10:00~Mon2,09:00,10:00#6
            week#day,start,end~Mon-Fri,09:00,10:00~Sat am,09:00,10:00#6
            week#day,start,end~Mon 5th,09:00,10:00~Tue 6th,09:00,10:00#2
            week#day,start,end~Lunes,09:00,10:00~Martes,09:00,10:00#2
            events#event,group,start~A,G,1899-12-30 09:00#5
            events#event,group,day,start~A,G,Mon,2026-01-05 09:00#5
            """)
    void daysThatAreInNoDoubtGetNoNote(String table, String rows, int days) throws IOException {
        Folder folder = with(table, rows);

        assertThat(folder.read().week().days()).isEqualTo(days);
        assertThat(folder.notes).isEmpty();
    }

    @Test
    void aTypeThatSaysNothingOfTheRoomCostsNoOtherEventItsOwn() throws IOException {
        Folder folder = with("events", "event,group,type~A,G,project~B,G,lab");
        Instance instance = folder.read();

        assertThat(instance.roomsFor(0)).containsExactlyInAnyOrder(0, 1);
        assertThat(instance.roomsFor(1)).containsExactly(0);
        assertThat(folder.notes).singleElement().asString().contains("\"project\"", "taken to have none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rooms", "enrolments", "events", "teachers", "week"})
    void aTableBetweenMarkdownFencesReadsAsWithout(String table) throws IOException {
        Folder folder = new Folder(temp).with(table, "```CSV\n" + Folder.CLEAN.get(table) + "```\n");

        assertThat(Folder.factsOf(folder.read())).isEqualTo(Folder.factsOf(new Folder(temp).read()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"studio.", "ｓｔｕｄｉｏ", "STUDIO"})
    void aTypeIsTheSameHoweverItIsTyped(String type) throws IOException {
        String events = "event,group,type~A,G,studio";
        Folder typed = Folder.of(temp, "rooms", "room,type~Oak," + type + "~Elm,studio", "events", events);
        Folder clean = Folder.of(temp, "rooms", "room,type~Oak,studio~Elm,studio", "events", events);

        assertThat(typed.read().roomsFor(0)).containsExactly(0, 1);
        assertThat(Folder.factsOf(typed.read())).isEqualTo(Folder.factsOf(clean.read()));
    }

    @ParameterizedTest
    @CsvSource({"building,Main.,Main", "building,Ｍａｉｎ,Main", "features,white board,whiteboard"})
    void buildingsAndFeaturesThatNearlyAgreeAreNoted(String column, String one, String other) throws IOException {
        Folder folder = Folder.of(
                temp, "rooms", "room," + column + "~Oak," + one + "~Elm," + other, "events", "event,group~A,G");
        folder.read();

        assertThat(folder.notes).singleElement().asString().contains(one, other, "are taken for two");
    }

    @Test
    void aPlaceholderAmongTheTeachersIsKeptWithANote() throws IOException {
        Folder folder = with("teachers", "teacher~Ta~---");

        assertThat(folder.read().count(Labels.Kind.TEACHER)).isEqualTo(2);
        assertThat(folder.notes).anyMatch(note -> note.contains("row 3: \"---\" looks like a stray line"));
    }

    @Test
    void aFootnoteIsNoPartOfAHeading() throws IOException {
        Folder folder = Folder.of(temp, "rooms", "room,Capacity¹~Oak,40", "events", "event,group~A,G");

        assertThat(folder.read().capacity(0)).isEqualTo(40);
    }

    @Test
    void aNulIsRefusedWithItsRow() throws IOException {
        assertThat(with("groups", "group~G~H\0").problems())
                .singleElement()
                .asString()
                .contains("row 3", "NUL");
    }

    @Test
    void aCoursesSizeThatItsClassesDoNotGetIsNoted() throws IOException {
        Folder folder = with("events", "event,size~M,120").with("workload", "event,group\nM,G\nM,H");

        assertThat(folder.meetings()).containsExactly("M (G) 1x0 | | G", "M (H) 1x0 | | H");
        assertThat(folder.notes).singleElement().asString().contains("column size", "fits any room");
    }

    @Test
    void aMisnamedTableOfEnrolmentsIsNotPassedOver() throws IOException {
        Folder folder = with("events", "event~A").with("enrolmnts", "student,event\ns,A");

        assertThat(folder.problems()).singleElement().asString().contains("--table enrolmnts=enrolments");
    }

    @Test
    void columnsThatOnlyDescribeAreNotedBesideEnrolments() throws IOException {
        Folder folder = Folder.of(
                temp,
                "rooms",
                "room,capacity,floor~Oak,4,1",
                "events",
                "event,teacher,teacher email,faculty,credits,year,notes~A,T,t@example.org,Arts,15,1,two hours",
                "enrolments",
                "student,student name,programme,event~s,Ann,History,A",
                "students",
                "student,name~s,Ann");

        assertThat(folder.meetings()).containsExactly("A 1x1 | T | | s");
        assertThat(folder.read().rules()).isEmpty();
    }

    private Folder with(String table, String rows) throws IOException {
        return Folder.of(
                temp,
                "rooms",
                "room,type~K-207,lab~B206,",
                "events",
                "event,group~A,G",
                "week",
                "day,start,end"
                        + IntStream.range(8, 18)
                                .mapToObj(hour -> "~Mon-Fri," + hour + ":00," + (hour + 1) + ":00")
                                .collect(Collectors.joining()),
                table,
                rows);
    }
}
