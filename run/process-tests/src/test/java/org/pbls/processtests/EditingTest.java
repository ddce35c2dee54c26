package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Edits and revisions over HTTP, on a school whose only timetables can be worked out by hand. */
class EditingTest extends ProcessTest {
    private static final String WEEK = "day,start,end\nMon-Wed,09:00,10:00\nMon-Wed,10:00,11:00\nMon-Wed,11:00,12:00\n";
    private static final String ROOMS = "room,capacity\nHall,50\nLab,30\n";
    private static final String EVENTS = "event,teachers,groups,meetings\nArt,Ann,A,2\nBio,Bob,A,1\nChess,Bob,B,1\n";
    private static final String RULES = "rule,for,weight\ndifferent-days,all events,required\nmax-gaps,all groups,7\n";

    // Events, rooms and slots, by their numbers.
    private static final int ART = 0;
    private static final int BIO = 2;
    private static final int CHESS = 3;
    private static final int LAB = 1;
    private static final int TUESDAY = 3;
    private static final int WEDNESDAY = 6;

    private Served server;

    @Test
    void editsAreJudgedStoredAndUndone() throws Exception {
        String job = startSchool();
        String first = timetable(job);
        JsonNode slots = server.get(job + "/places?event=" + BIO).json(200).get("slots");

        assertThat(slots).extracting(place -> place.get("status").asText()).startsWith("blocked", "here", "free");
        assertThat(slots.get(0).get("text").asText()).isEqualTo("clashes with Art #1 (group A)");
        assertThat(slots.get(2).get("text").asText()).isEqualTo("max-gaps +7");
        assertThat(server.edit(job, "action=move&slot=0&event=" + BIO).problem(409))
                .endsWith("clashes with Art #1 (group A)");
        assertThat(server.edit(job, "action=move&slot=2&event=1").problem(409))
                .endsWith("the required rule different-days");
        assertThat(timetable(job)).isEqualTo(first);

        JsonNode moved =
                server.edit(job, "action=move&slot=2&edition=0&event=" + BIO).json(200);
        assertThat(moved.get("penalty").asInt()).isEqualTo(7);
        assertThat(verdict(job).get("broken").findValuesAsText("name")).containsExactly("Art #1", "Bio");
        assertThat(server.edit(job, "action=undo&edition=0").problem(409)).contains("changed elsewhere");
        assertThat(server.edit(job, "action=weigh&number=4&weight=required")
                        .json(200)
                        .get("hardViolations")
                        .asInt())
                .isOne();
        assertThat(verdict(job).get("text").asText()).startsWith("Not valid");
        server.edit(job, "action=move&slot=0&swap=true&event=" + BIO).json(200);
        server.edit(job, "action=move&slot=0&room=" + LAB + "&event=" + BIO).json(200);
        server.edit(job, "action=pin&event=" + BIO).json(200);
        assertThat(server.edit(job, "action=remove&event=" + BIO).problem(409)).contains("pinned");
        assertThat(server.edit(job, "action=unavailable&kind=room&slot=0&index=" + LAB)
                        .problem(409))
                .contains("Bio is pinned");
        assertThat(server.edit(job, "action=unavailable&kind=teacher&index=0&slot=1&slot=2")
                        .json(200)
                        .get("done")
                        .asText())
                .isEqualTo("Marked Ann as unavailable on Mon 10:00-12:00, which leaves out Art #1");
        assertThat(verdict(job).get("tray").get(0).get("reason").asText()).contains("unavailable to it in 2 slots");
        String edited = timetable(job);

        server.child().process().destroyForcibly().waitFor();
        server = Served.start(this);
        assertThat(timetable(job)).isEqualTo(edited).contains("Bio,,Mon,09:00,10:00,Lab");
        for (int edit = 0; edit < 6; edit++) {
            server.edit(job, "action=undo").json(200);
        }
        assertThat(server.edit(job, "action=undo").problem(409)).contains("nothing to undo");
        assertThat(timetable(job)).isEqualTo(first);
        assertThat(server.get(job + "/places?event=" + BIO).json(200).get("slots"))
                .isEqualTo(slots);
        assertThat(server.edit(job, "action=redo").json(200).get("penalty").asInt())
                .isEqualTo(7);

        editsAtOnceAreAllKept(job);
        badRequestsChangeNothing(job);
    }

    @Test
    void aRevisionKeepsTheEditsAndMovesOnlyWhatItMust() throws Exception {
        String parent = startSchool();
        server.edit(parent, "action=pin&event=" + BIO).json(200);
        server.edit(parent, "action=pin-time&event=" + CHESS).json(200);
        server.edit(parent, "action=weigh&number=4&weight=9").json(200);
        server.edit(parent, "action=unavailable&kind=teacher&index=0&slot=" + WEDNESDAY)
                .json(200);
        server.post(parent + "/rename", "{\"label\": \"Spring\"}").json(200);

        JsonNode same = server.post(Served.JOBS, "{\"parent\": 1, \"time\": \"1 hour\"}")
                .json(201);
        String second = Served.JOBS + "/" + same.get("id");
        assertThat(List.of(same.get("parent").asInt(), same.get("label").asText()))
                .isEqualTo(List.of(1, "Spring"));
        assertThat(server.awaitState(second, "done").get("moved").asInt()).isZero();
        Served.send(server.request(parent).DELETE());

        // In another order, with a day in front, a class gone, and Ann away on Tuesday.
        String third = submit(
                WEEK.replace("Mon-Wed", "Sun-Wed"),
                "event,teachers,groups,meetings\nBio,Bob,A,1\nArt,Ann,A,2\n",
                "parent",
                2,
                "moves",
                "20k",
                "instance",
                table("teachers", "teacher,unavailable\nBob,\nAnn,Sun; Tue\n"));
        JsonNode revised = server.awaitState(third, "done");
        JsonNode changes = server.get(third + "/changes").json(200);
        assertThat(revised.get("notes").toString())
                .contains(
                        "kept, though the new data does not have them: the pin of Bio, the weight of max-gaps, the times of Ann on Wed")
                .contains("lacks their class, time, room or rule: the pin of Chess");
        assertThat(changes.get("changes").findValuesAsText("from")).containsExactly("Tue 09:00 Hall", "Wed 11:00 Lab");
        assertThat(changes.get("changes").get(0).get("to").asText()).matches("Wed 1[01]:00 .*");
        assertThat(changes.get("changes").get(0).get("teachers").toString()).isEqualTo("[\"Ann\"]");
        assertThat(changes.get("changes").get(1).toString()).contains("\"groups\":[\"B\"],\"gone\":true");
        assertThat(changes.get("classes").toString()).isEqualTo("[2]");
        assertThat(server.get(third + "/places?event=0")
                        .json(200)
                        .get("class")
                        .get("pin")
                        .asText())
                .isEqualTo("Mon 10:00 in Hall");

        // The data has the edits from here on, so a later upload can take them back.
        Path workbook = server.download(third + "/instance?format=xlsx", work.resolve("edited.xlsx"));
        String fourth = server.submit("parent", 3, "instance", workbook);
        assertThat(server.awaitState(fourth, "done").get("notes")).isEmpty();
        assertThat(server.get(fourth + "/rules").json(200).get("rules").findValuesAsText("weight"))
                .contains("9");
        assertThat(server.get(fourth + "/changes").json(200).get("changes")).isEmpty();
        String fifth = submit(WEEK, EVENTS, "parent", 4, "moves", "5k");
        assertThat(server.get(fifth + "/places?event=" + BIO)
                        .json(200)
                        .get("class")
                        .has("pin"))
                .isFalse();

        assertThat(server.form(Served.JOBS, "parent", 2, "instance", SMALL).problem(400))
                .contains("none of the classes of job 2");
        assertThat(server.form(Served.JOBS, "parent", 1).problem(404)).isEqualTo("there is no job 1");
    }

    @Test
    void aFetFileThatGoesThroughItsWorkbookChangesNothingAndACoursesTimesReachNewMeetings() throws Exception {
        String school = startSchool();
        String fet = server.submit("instance", ROOT.resolve("instances/school.fet"), "moves", "30k");
        server.awaitState(fet, "done");
        String again = server.submit(
                "parent",
                2,
                "instance",
                server.download(fet + "/instance", work.resolve("school.xlsx")),
                "moves",
                "1k");
        server.awaitState(again, "done");
        assertThat(server.get(again + "/changes").json(200).get("changes")).isEmpty();

        server.edit(school, "action=unavailable&kind=course&index=" + BIO + "&slot=3&slot=4&slot=5")
                .json(200);
        String more = submit(WEEK, EVENTS.replace("Bob,A,1", "Bob,A,3"), "parent", 1, "moves", "5k");
        server.awaitState(more, "done");
        assertThat(timetable(more)).contains("Bio,,Wed").doesNotContain("Bio,,Tue");
        assertThat(server.get(more + "/places?event=" + (BIO + 2))
                        .json(200)
                        .get("slots")
                        .get(TUESDAY)
                        .get("text")
                        .asText())
                .isEqualTo("it is unavailable");
    }

    private void editsAtOnceAreAllKept(String job) throws Exception {
        List<CompletableFuture<HttpResponse<String>>> replies = IntStream.range(0, WEDNESDAY)
                .mapToObj(slot -> server.request(job + "/edits?action=unavailable&kind=group&index=1&slot=" + slot)
                        .POST(HttpRequest.BodyPublishers.noBody()))
                .map(request -> Served.CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()))
                .toList();

        assertThat(replies)
                .allSatisfy(reply -> assertThat(reply.get().statusCode()).isEqualTo(200));
        assertThat(server.get(job + "/board?kind=group&index=1")
                        .json(200)
                        .get("week")
                        .findValuesAsText("marked"))
                .filteredOn("true"::equals)
                .hasSize(WEDNESDAY);
    }

    private void badRequestsChangeNothing(String job) throws Exception {
        int edition = server.get(job).json(200).get("edition").asInt();
        for (String fields : List.of(
                "event=0",
                "action=fly",
                "action=move&event=4&slot=0",
                "action=move&event=-1&slot=0",
                "action=move&event=0&slot=9",
                "action=move&event=0&slot=1&room=2",
                "action=unavailable&kind=student&index=0&slot=0",
                "action=unavailable&kind=room&index=0",
                "action=weigh&number=99&weight=1",
                "action=weigh&number=4&weight=100001",
                "action=weigh&number=0&weight=required")) {
            assertThat(server.edit(job, fields).problem(400)).as(fields).isNotEmpty();
        }
        assertThat(server.get(job).json(200).get("edition").asInt()).isEqualTo(edition);
        assertThat(server.get(job + "/instance?format=../x").problem(400)).contains("format");
        for (String path : List.of(job + "/edits?action=undo", job + "/rename?label=x")) {
            assertThat(Served.send(HttpRequest.newBuilder(server.address().resolve(path))
                                    .POST(HttpRequest.BodyPublishers.noBody()))
                            .status())
                    .isEqualTo(401);
        }
        for (String path : List.of(job + "/board", job + "/instance", "/api/v1/template")) {
            assertThat(Served.send(HttpRequest.newBuilder(server.address().resolve(path)))
                            .status())
                    .isEqualTo(401);
        }
        String running = server.submit("instance", LARGE, "endless", true);
        assertThat(server.get(running + "/places?event=" + ART).json(200).get("slots"))
                .hasSize(45);
        assertThat(server.edit(running, "action=pin&event=" + ART).problem(409)).contains("still being solved");
    }

    /** It starts from a timetable that needs no change. */
    private String startSchool() throws Exception {
        server = Served.start(this);
        Path from = table(
                "from",
                "event,day,start,room\nArt,Mon,09:00,Hall\nArt,Tue,09:00,Hall\nBio,Mon,10:00,Hall\nChess,Wed,11:00,Lab\n");
        String job = submit(WEEK, EVENTS, "from", from);
        assertThat(server.awaitState(job, "done").get("label").asText()).isEqualTo("Art, Bio, Chess");
        assertThat(server.get(job + "/places?event=1")
                        .json(200)
                        .get("class")
                        .get("slot")
                        .asInt())
                .isEqualTo(TUESDAY);
        return job;
    }

    private String submit(String week, String events, Object... fields) throws Exception {
        Stream<Object> tables = Stream.of(
                        table("week", week),
                        table("events", events),
                        table("rooms", ROOMS),
                        table("rules", RULES),
                        table("groups", "group,size\nA,20\nB,20\n"))
                .flatMap(file -> Stream.of("instance", file));
        return server.submit(Stream.concat(tables, Stream.of(fields)).toArray());
    }

    private Path table(String name, String text) throws IOException {
        return Files.writeString(work.resolve(name + ".csv"), text);
    }

    private JsonNode verdict(String job) throws Exception {
        return server.get(job + "/board").json(200).get("verdict");
    }

    private String timetable(String job) throws Exception {
        return server.get(job + "/timetable?format=csv").text();
    }
}
