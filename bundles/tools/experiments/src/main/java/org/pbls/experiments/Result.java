package org.pbls.experiments;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.TracePoint;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.text.Text;
import org.pbls.model.Score;

/**
 * What became of a trial.
 *
 * @param trial which run it is
 * @param score its score; null if it failed
 * @param detail why it ended or failed
 * @param seconds its search time, or an outside program's time from start to end
 * @param trace how its best timetable improved
 * @param statistics what each neighbourhood did
 * @param machine where it ran, in one line
 * @param bundles the builds that made it
 * @param cpuSeconds the CPU time that it got, or NaN if that is not known
 * @param starved whether that was much less than its time allowed
 */
public record Result(
        Trial trial,
        @Nullable Score score,
        String detail,
        double seconds,
        List<TracePoint> trace,
        List<Figures> statistics,
        String machine,
        Map<String, String> bundles,
        double cpuSeconds,
        boolean starved) {

    public boolean failed() {
        return score == null;
    }

    public boolean complete() {
        return score != null && score.feasible();
    }

    /** Returns one line, such as {@code medium1, best, seed 3: penalty 4 in 30 s}. */
    public String summary() {
        return trial + ": "
                + (score == null ? "failed: " + detail : Text.summary(score) + " in " + Text.decimal(seconds, 2) + " s")
                + (starved ? ", starved: " + Text.decimal(cpuSeconds, 2) + " s of CPU time" : "");
    }

    static Result read(Trial trial, Figures figures) {
        List<TracePoint> trace =
                figures.objects("trace").stream().map(RunFigures::pointOf).toList();
        return new Result(
                trial,
                figures.text("state").equals("done") ? figures.score() : null,
                figures.text("detail"),
                figures.number("seconds").doubleValue(),
                trace,
                figures.objects("statistics"),
                Machine.describe(figures.object("machine")),
                figures.has("bundles") ? figures.textsByKey("bundles") : Map.of(),
                figures.has("cpuSeconds") ? figures.number("cpuSeconds").doubleValue() : Double.NaN,
                figures.has("starved") && figures.flag("starved"));
    }
}
