package org.pbls.explain;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.model.Timetable;

/**
 * Why an unplaced event is not in a timetable.
 *
 * @param reason words that follow the event's name
 * @param nearest the slot with the least in the way, and what that is; empty if no slot could ever do
 */
public record LeftOut(String reason, String nearest) {
    public static LeftOut of(Timetable live, int event) {
        Instance instance = live.instance();
        if (Wording.slots(instance).noneMatch(slot -> instance.usable(event, slot))) {
            return new LeftOut(HopelessEvents.why(instance, event), "");
        }
        List<Prospect> prospects = Prospect.of(live, event);
        String counts = prospects.stream()
                .collect(Collectors.groupingBy(Prospect::obstacle, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey().words + " in " + Text.plural(count.getValue(), "slot"))
                .collect(Collectors.joining("; "));
        Prospect nearest = prospects.stream()
                .filter(prospect -> prospect.obstacle() != Prospect.Obstacle.UNAVAILABLE)
                .min(Comparator.comparingInt(prospect -> prospect.obstacle() == Prospect.Obstacle.ROOMS
                        ? 1
                        : prospect.blockers().size()))
                .orElseThrow();
        return new LeftOut(
                "(" + Text.plural(instance.size(event), "student") + "): " + counts,
                instance.labels().slot(nearest.slot()) + ", " + nearest.detail().get());
    }

    String text() {
        return reason + (nearest.isEmpty() ? "" : ". Nearest: " + nearest);
    }
}
