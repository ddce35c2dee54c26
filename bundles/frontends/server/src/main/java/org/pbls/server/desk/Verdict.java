package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.explain.Faults;
import org.pbls.explain.LeftOut;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Timetable;

/**
 * How a timetable stands: whether it is complete, the rules that it breaks, and why each class that is left out is.
 *
 * @param timetable what it is about
 * @param figures the verdict. Long lists are cut, and have their true length beside them.
 */
record Verdict(Assignment timetable, Figures figures) {
    private static final int MOST_IN_TRAY = 200;
    private static final int MOST_BREACHES = 50;
    private static final int MOST_CLASSES = 12;

    static Verdict of(Instance instance, Assignment timetable, Timetable live) {
        int[] out = IntStream.range(0, instance.events())
                .filter(event -> timetable.slotOf(event) == NONE)
                .toArray();
        List<Faults> faults = Faults.in(instance, timetable);
        long required = faults.stream().filter(Faults::required).count();
        return new Verdict(
                timetable,
                new Figures()
                        .put("complete", out.length == 0 && required == 0)
                        .put("text", text(instance.events(), out.length, required, faults.size() - required))
                        .put("penalty", faults.stream().mapToInt(Faults::points).sum())
                        .put(
                                "broken",
                                faults.stream()
                                        .map(rule -> figures(rule, instance))
                                        .toList())
                        .put("unplaced", out.length)
                        .put(
                                "tray",
                                Arrays.stream(out)
                                        .limit(MOST_IN_TRAY)
                                        .mapToObj(event -> Cards.link(instance, event)
                                                .put(
                                                        "reason",
                                                        LeftOut.of(live, event).reason()))
                                        .toList()));
    }

    private static String text(int events, int out, long required, long wishes) {
        String broken = Text.plural(required, "required rule") + (required == 1 ? " is" : " are") + " broken.";
        if (out > 0) {
            return "Not complete: " + out + " of " + classes(events) + (out == 1 ? " is" : " are") + " left out"
                    + (required == 0 ? "." : ", and " + broken);
        }
        if (required > 0) {
            return "Not valid: every class has a place, but " + broken;
        }
        return "Complete: " + classes(events) + " placed, with no clash, and "
                + (wishes == 0 ? "every rule is kept." : "every required rule is kept.");
    }

    private static String classes(int count) {
        return count + (count == 1 ? " class" : " classes");
    }

    private static Figures figures(Faults faults, Instance instance) {
        return new Figures()
                .put("rule", faults.rule())
                .put("required", faults.required())
                .put("count", faults.count())
                .put("points", faults.points())
                .put("places", faults.items().size())
                .put(
                        "breaches",
                        faults.items().stream()
                                .limit(MOST_BREACHES)
                                .map(item -> figures(item, instance))
                                .toList());
    }

    private static Figures figures(Faults.Item item, Instance instance) {
        return new Figures()
                .put("about", item.about())
                .put("count", item.count())
                .put("points", item.points())
                .put("involved", item.events().size())
                .put(
                        "classes",
                        item.events().stream()
                                .limit(MOST_CLASSES)
                                .map(event -> Cards.link(instance, event))
                                .toList());
    }
}
