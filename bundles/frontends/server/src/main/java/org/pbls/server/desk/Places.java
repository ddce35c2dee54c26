package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import org.pbls.explain.Destination;
import org.pbls.explain.Destinations;
import org.pbls.explain.Trial;
import org.pbls.explain.Wording;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Everywhere that a class could go, with what that would cost or what is in the way. */
public final class Places {
    private final Instance instance;
    private final Assignment timetable;
    private final int event;

    private Places(Instance instance, Assignment timetable, int event) {
        this.instance = instance;
        this.timetable = timetable;
        this.event = event;
    }

    /** The slots are judged for one room, or with none for any. */
    public static Figures of(Sitting sitting, int event, int room) {
        return of(sitting.desk(), sitting.timetable(), event, room)
                .put("edition", sitting.job().edition());
    }

    static Figures of(Desk desk, Assignment timetable, int event, int room) {
        Places places = new Places(desk.instance(), timetable, event);
        Destinations destinations = new Destinations(desk.live(timetable), event);
        return new Figures()
                .put("class", new Cards(desk.instance(), timetable).of(event))
                .put(
                        "slots",
                        destinations.slots(room).stream().map(places::figures).toList())
                .put("rooms", destinations.rooms().stream().map(places::figures).toList());
    }

    private Figures figures(Destination destination) {
        Figures place = new Figures()
                .put("slot", destination.slot())
                .put("room", destination.room() == NONE ? null : destination.room())
                .put("name", Wording.place(instance, destination.slot(), destination.room()));
        return destination
                .move()
                .map(trial -> place.putAll(figures(trial)))
                .orElseGet(() -> place.put("status", "blocked")
                        .put("text", destination.obstacle())
                        .put(
                                "blockers",
                                destination.blockers().stream()
                                        .map(instance.labels()::event)
                                        .toList())
                        .put(
                                "swap",
                                destination
                                        .swap()
                                        .map(trial -> figures(trial)
                                                .put(
                                                        "with",
                                                        instance.labels()
                                                                .event(destination
                                                                        .blockers()
                                                                        .get(0))))
                                        .orElse(null)));
    }

    private Figures figures(Trial trial) {
        int room = trial.after().roomOf(event);
        Effects effects = new Effects(instance, timetable, trial);
        String status = trial.broken() > 0 ? "breaks" : "free";
        return new Figures()
                .put("status", trial.changed().isEmpty() ? "here" : status)
                .put("change", trial.change())
                .put("roomName", room == NONE ? null : instance.labels().name(Labels.Kind.ROOM, room))
                .put("others", Math.max(0, trial.changed().size() - 1))
                .put("breaks", effects.required(1))
                .put("text", effects.text());
    }
}
