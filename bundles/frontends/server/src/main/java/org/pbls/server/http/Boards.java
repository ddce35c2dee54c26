package org.pbls.server.http;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.pbls.api.Names;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Quantities;
import org.pbls.server.desk.Board;
import org.pbls.server.desk.Earlier;
import org.pbls.server.desk.Editor;
import org.pbls.server.desk.Owner;
import org.pbls.server.desk.Places;
import org.pbls.server.desk.Sitting;
import org.pbls.server.jobs.Refusal;

/** The routes that show a job's timetable, and those that edit it. */
record Boards(Desks desks) {
    static final Set<String> EDIT_FIELDS =
            Set.of("action", "edition", "event", "slot", "room", "swap", "force", "kind", "index", "number", "weight");

    private static final Map<String, BiFunction<Editor, Subjects, Editor.Done>> ACTIONS = new TreeMap<>(Map.of(
            "move",
                    (editor, asked) -> editor.move(
                            asked.event(), asked.slot(), asked.room(), asked.flag("swap"), asked.flag("force")),
            "remove", (editor, asked) -> editor.remove(asked.event()),
            "pin", (editor, asked) -> editor.pin(asked.event(), true),
            "pin-time", (editor, asked) -> editor.pin(asked.event(), false),
            "unpin", (editor, asked) -> editor.unpin(asked.event()),
            "unavailable", (editor, asked) -> editor.mark(asked.owner(), asked.slots(), true),
            "available", (editor, asked) -> editor.mark(asked.owner(), asked.slots(), false),
            "weigh",
                    (editor, asked) ->
                            editor.weigh(asked.number(), asked.fields().required("weight")),
            "undo", (editor, asked) -> editor.undo(),
            "redo", (editor, asked) -> editor.redo()));

    private static final Set<String> OF_PLACES = Set.of("move", "remove");

    private interface View {
        Figures of(Sitting sitting, Subjects asked);
    }

    List<Route> routes() {
        return List.of(
                view(
                        "board",
                        Set.of("kind", "index", "event"),
                        (sitting, asked) -> Board.of(
                                sitting,
                                asked.has("index") ? Optional.of(asked.owner()) : Optional.empty(),
                                asked.has("kind") ? List.of(asked.kind()) : Owner.KINDS.values(),
                                asked.has("event") ? Optional.of(asked.event()) : Optional.empty())),
                view("names", Set.of("kind"), (sitting, asked) -> Board.names(sitting.instance(), asked.kind())),
                view("rules", Set.of(), (sitting, asked) -> Board.rules(sitting)),
                view(
                        "places",
                        Set.of("event", "room"),
                        (sitting, asked) -> Places.of(sitting, asked.event(), asked.room())),
                view(
                        "changes",
                        Set.of(),
                        (sitting, asked) -> Earlier.changesIn(sitting)
                                .orElseThrow(() -> new Refusal(
                                                Refusal.Kind.NOT_FOUND,
                                                "job " + sitting.job().id() + " has no parent")
                                        .asInput())),
                new Route("POST", Api.JOBS + "/{id}/edits", false, this::edit));
    }

    private Route view(String name, Set<String> known, View view) {
        return new Route("GET", Api.JOBS + "/{id}/" + name, false, exchange -> {
            Fields fields = Fields.of(exchange.request(), known);
            exchange.json(
                    200,
                    desks.at(
                            exchange.jobNumber(),
                            sitting -> view.of(sitting, new Subjects(fields, sitting.instance()))));
        });
    }

    private void edit(Exchange exchange) throws IOException, InterruptedException {
        Fields fields = Fields.of(exchange.request(), EDIT_FIELDS);
        String name = fields.required("action");
        BiFunction<Editor, Subjects, Editor.Done> action = Optional.ofNullable(ACTIONS.get(name))
                .orElseThrow(() -> Names.unknown("action", name, ACTIONS.keySet()));
        Optional<Integer> edition = fields.value("edition", Quantities::smallCount);
        exchange.json(
                200,
                desks.edit(
                        exchange.jobNumber(),
                        !OF_PLACES.contains(name),
                        sitting ->
                                action.apply(new Editor(sitting, edition), new Subjects(fields, sitting.instance()))));
    }
}
