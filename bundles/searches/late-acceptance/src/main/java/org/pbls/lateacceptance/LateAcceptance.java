package org.pbls.lateacceptance;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.Workspace;
import org.pbls.model.TimetableView;

/** Burke and Bykov's late acceptance hill climbing: a move is taken if it is no worse than now, or than so many draws ago. */
@Component
@Plugin(name = "late-acceptance", description = "Takes a move that is no worse than now, or than a while ago")
@Designate(ocd = LateAcceptance.Settings.class)
public final class LateAcceptance implements LocalSearch {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(
                description = "Draws that it looks back, 1 to 10^7; more is better, given more time",
                min = "1",
                max = "10000000")
        int length() default 100;

        @AttributeDefinition(description = "Draws without a new best that end a call, at least 1", min = "1")
        int patience() default 200_000;
    }

    @Override
    public Improver open(Workspace workspace, Parameters parameters) {
        Settings settings = parameters.as(Settings.class);
        return new Climb(workspace, settings.length(), settings.patience());
    }

    private static final class Climb implements Improver {
        private final Workspace workspace;
        private final TimetableView timetable;
        private final int patience;
        private final long[] history;
        private int oldest;

        /** The timetable's version when the last call ended. */
        private long leftAt = -1;

        Climb(Workspace workspace, int length, int patience) {
            this.workspace = workspace;
            this.patience = patience;
            timetable = workspace.timetable();
            history = new long[length];
        }

        @Override
        public void improve() {
            // The history goes on after a swap, but says nothing of another timetable that a controller has loaded.
            if (timetable.version() != leftAt) {
                Arrays.fill(history, timetable.cost());
            }
            long best = timetable.cost();
            for (int idle = 0; idle < patience && workspace.proceed(); idle++) {
                workspace.attempt(workspace.pick(), (double) Math.max(0, history[oldest] - timetable.cost()));
                history[oldest] = timetable.cost();
                oldest = oldest + 1 == history.length ? 0 : oldest + 1;
                if (timetable.cost() < best) {
                    best = timetable.cost();
                    idle = -1;
                }
            }
            leftAt = timetable.version();
        }
    }
}
