package org.pbls.rules.events;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Counts the days by which each pair is too close. */
@Component
@Plugin(
        name = "different-days",
        description = "For events: those listed, or else each course's meetings, are at least value (1) days apart")
public final class DifferentDays implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int least = use.value(1);
        if (least < 1 || least > Week.MAX_DAYS) {
            throw use.refusal("takes 1 to " + Week.MAX_DAYS + " days as its value");
        }
        EachPair tooClose = (times, one, other) -> Math.max(0, least - Math.abs(times.dayOf(one) - times.dayOf(other)));
        for (int[] events : use.eventSets()) {
            EachPair.charge(
                    terms.needingDays(days -> Integer.bitCount(days) == events.length && apart(days, least)),
                    List.of(events),
                    tooClose);
        }
    }

    private static boolean apart(int days, int least) {
        return IntStream.range(1, least).allMatch(distance -> (days & (days << distance)) == 0);
    }
}
