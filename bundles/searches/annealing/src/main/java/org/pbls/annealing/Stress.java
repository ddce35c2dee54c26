package org.pbls.annealing;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.api.Workspace;
import org.pbls.model.Instance;
import org.pbls.model.TimetableView;

/**
 * What breaking a required rule and leaving an event out cost. Each breach and each absence grows dearer for as long as it lasts,
 * and is slowly forgiven, as in Morris's breakout method. So what is hard to mend ends up worth breaking easier things for.
 */
final class Stress {
    // For each sweep: what a breach gains, and what every stress keeps.
    private static final double RISE = 0.6;
    private static final double KEPT = 0.997;

    /** An absence starts at the price of so many breaches, as it hides all of its event's. */
    private static final double ABSENCE = 8;

    // An absence that lasts grows ever faster, as the way back in may put dozens of events out.
    private static final double ABSENCE_RISE = 0.5;
    private static final double ABSENCE_GROWTH = 1.02;
    private static final double MOST = 1e4;

    /** Above any change in the penalty, and below what {@link AbsencePrices#forbid} charges. */
    private static final double FORBIDDING = 1e8;

    private final Workspace workspace;
    private final TimetableView timetable;

    /** By event. */
    private final double[] ofAbsence;

    /** By event: how much harder than most it is to bring back in. */
    private final double[] bulk;

    Stress(Workspace workspace) {
        this.workspace = workspace;
        timetable = workspace.timetable();
        ofAbsence = new double[timetable.instance().events()];
        Instance instance = timetable.instance();
        double[] reach = IntStream.range(0, instance.events())
                .mapToDouble(event -> instance.length(event) * (1.0 + instance.clashingWith(event).length))
                .toArray();
        double mean = Arrays.stream(reach).average().orElse(1);
        bulk = Arrays.stream(reach).map(each -> Math.max(1, each / mean)).toArray();
    }

    /** Sets all prices for the next sweep, from that of a fresh breach. */
    void update(double price, boolean mayLeaveOut) {
        workspace.stressRules(KEPT, RISE);
        workspace.setRulePrice(price);
        if (!mayLeaveOut) {
            AbsencePrices.forbid(workspace);
            return;
        }
        double stability = timetable.instance().objective().stability();
        for (int event = 0; event < ofAbsence.length; event++) {
            ofAbsence[event] = timetable.slotOf(event) == NONE
                    ? Math.min(MOST, ABSENCE_GROWTH * ofAbsence[event] + ABSENCE_RISE)
                    : KEPT * ofAbsence[event];
            workspace.setAbsencePrice(event, (price + stability) * (ABSENCE * bulk[event] + ofAbsence[event]));
        }
    }

    /** Prices timetables as results are ranked. */
    void forbid() {
        workspace.stressRules(0, 0);
        workspace.setRulePrice(FORBIDDING);
        AbsencePrices.forbid(workspace);
    }
}
