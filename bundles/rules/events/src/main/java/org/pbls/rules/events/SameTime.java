package org.pbls.rules.events;

import static org.pbls.model.Labels.Kind.EVENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Labels;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the pairs that start in different slots. A course's meetings cannot share one, so the first of each course go together, then the second, and so on. */
@Component
@Plugin(name = "same-time", description = "For listed events: they start in one slot; of courses, meeting by meeting")
public final class SameTime implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        boolean anyDay = use.has("any-day");
        if (use.has("all") || anyDay) {
            int cycle =
                    anyDay ? use.instance().week().periods() : use.instance().slots();
            EachPair.charge(
                    terms,
                    use.eventSets(),
                    (times, one, other) -> (times.slotOf(one) - times.slotOf(other)) % cycle == 0 ? 0 : 1);
            return;
        }
        Labels labels = use.instance().labels();
        Map<String, Integer> meetings = new HashMap<>();
        Map<Integer, List<Integer>> rounds = new TreeMap<>();
        for (int event : use.events()) {
            int round = meetings.merge(labels.name(EVENT, event), 1, Integer::sum);
            rounds.computeIfAbsent(round, key -> new ArrayList<>()).add(event);
        }
        if (!use.saysWhom() || use.forAll(EVENT) || meetings.size() < 2) {
            throw use.refusal("needs a for that lists two or more different events");
        }
        List<int[]> sets = rounds.values().stream()
                .map(round -> round.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        EachPair.charge(terms, sets, (times, one, other) -> times.slotOf(one) == times.slotOf(other) ? 0 : 1);
    }
}
