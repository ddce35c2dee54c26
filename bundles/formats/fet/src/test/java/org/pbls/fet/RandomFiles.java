package org.pbls.fet;

import static java.util.Map.entry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws small FET files, each around one of the patterns in kinds.txt. */
final class RandomFiles {
    private static final int ACTIVITIES = 9;
    private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)}");
    private static final Map<String, String> WHO = new TreeMap<>(Map.of(
            "Teacher", " Teacher_Name={teacher}", "Teachers", "", "StudentsSet", " Students={set}", "Students", ""));
    private static final Map<String, String> NAMED = Map.ofEntries(
            entry("weight", "{100%|100%|80%|25%}"),
            entry("flag", "{true|false}"),
            entry("teacher", "T{0..2}"),
            entry("set", "{Y|G0|G0|G1|S1|S2|Z}"),
            entry("subject", "{Art|Law}"),
            entry("tag", "{lab|talk}"),
            entry("room", "R{0..3}"),
            entry("rooms", "R{0..1},R{2..3}"),
            entry("id", "{1..9}"),
            entry("ids", "{1..2},{3..4}{|,{5..6}}{|,{7..9}}"),
            entry("pair", "First_Activity_Id={1..4} Second_Activity_Id={5..9}"),
            entry("slot", "{0..3}.{0..5}"),
            entry("slots", "{0..3}.*,*.{0..5},*.{0..5},{slot},{slot}"),
            entry(
                    "filter",
                    "Teacher_Name={||{teacher}} Students_Name={|{set}} Subject_Name={||{subject}} Activity_Tag_Name={||{tag}}"),
            entry(
                    "early",
                    "{||; StudentsMaxGapsPerWeek Max_Gaps={0..1}|; StudentsMinHoursDaily Minimum_Hours_Daily=2 Allow_Empty_Days=true}"),
            entry(
                    "roomed",
                    "SubjectPreferredRooms {100%|100%|50%} Subject=Art rooms=R0,R1,R2,R3{|; ActivityTagPreferredRooms {weight} Activity_Tag=lab rooms={rooms}}"),
            entry(
                    "activity",
                    "{|{teacher}|{teacher}|{teacher}|T0 T1} {|{set}|{set}|{set}|S0 Z} {Art|Art|Law} {|{tag}|{tag}|{tag} test}"),
            entry("part", "x{1|1|1|2|2|3} {|||||||||off}"),
            entry(
                    "closed",
                    "{|BreakTimes slots={*.2|*.3|{slot},{slot},{slot}}}; {|TeacherNotAvailableTimes Teacher={teacher} slots={away}};"
                            + " {|StudentsSetNotAvailableTimes Students={set} slots={away}}"),
            entry("away", "{*.0|*.1|*.4|1.*|{slot},{slot},{slot}}"));

    private final RandomGenerator random;

    RandomFiles(RandomGenerator random) {
        this.random = random;
    }

    static List<String> patterns() throws IOException {
        try (InputStream in = RandomFiles.class.getResourceAsStream("/kinds.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> line.startsWith("Who")
                            ? WHO.entrySet().stream()
                                    .map(who -> line.replaceFirst("Who(\\w+)", who.getKey() + "$1" + who.getValue()))
                            : Stream.of(line))
                    .map(RandomFiles::spelled)
                    .toList();
        }
    }

    FetFile around(String pattern) {
        List<String> activities = new ArrayList<>();
        String whose = "";
        for (int i = 0; i < ACTIVITIES; i++) {
            boolean split = i > 0 && random.nextInt(5) < 2;
            whose = split ? whose : draw("{activity}");
            activities.add(whose + draw(" {part}") + (split ? " +" : ""));
        }
        return FetFile.of(String.join(";", activities), draw(pattern + "; {closed}"));
    }

    /** FET's names for the teacher and the tag differ between kinds. */
    private static String spelled(String pattern) {
        if (pattern.matches("Teachers?ActivityTag.*")) {
            return pattern.replace("Activity_Tag=", "Activity_Tag_Name=");
        }
        return pattern.matches("Teacher\\w*(Changes|GapsBetween).*")
                ? pattern.replace("Teacher_Name", "Teacher")
                : pattern;
    }

    private String draw(String pattern) {
        String drawn = CHOICE.matcher(pattern).replaceAll(choice -> one(choice.group(1)));
        return drawn.contains("{") ? draw(drawn) : drawn;
    }

    private String one(String choice) {
        if (choice.matches("\\d\\.\\.\\d")) {
            return String.valueOf(random.nextInt(choice.charAt(0) - '0', choice.charAt(3) - '0' + 1));
        }
        String[] parts = choice.split("\\|", -1);
        return NAMED.getOrDefault(choice, parts[random.nextInt(parts.length)]);
    }
}
