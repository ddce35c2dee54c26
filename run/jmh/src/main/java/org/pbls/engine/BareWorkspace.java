package org.pbls.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Workspace;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.model.Timetable;

/** The engine's real inner loop with no run around it. It is in the engine's package to reach that loop. */
public final class BareWorkspace implements SafePoints {
    private BareWorkspace() {}

    /** Returns a workspace with no budget over a timetable and some neighbourhoods. */
    public static Workspace over(Timetable timetable, Neighbourhood... neighbourhoods) {
        return over(timetable, Long.MAX_VALUE, neighbourhoods);
    }

    /** Returns one that stops after so many moves. */
    public static Workspace over(Timetable timetable, long moves, Neighbourhood... neighbourhoods) {
        Pulse pulse = new Pulse();
        pulse.attention = false;
        ThreadWorkspace workspace =
                new ThreadWorkspace(timetable, new SeededRandom(1, 0), pulse, new BareWorkspace(), -1);
        workspace.moveLimit = moves;
        List<Seat> seats =
                Arrays.stream(neighbourhoods).map(BareWorkspace::seat).toList();
        Cast cast = new Cast(null, null, null, seats, List.of(), null, new EngineSettings(false, 1), List.of());
        workspace.lanes.open(cast, new Statistics());
        return workspace;
    }

    private static Seat seat(Neighbourhood neighbourhood) {
        Provider.Origin origin = new Provider.Origin(0, 0, 0, "", "");
        String name = neighbourhood.getClass().getName();
        return new Seat(new Provider(name, Role.NEIGHBOURHOOD, "", 1, neighbourhood, origin, List::of), Map.of(), 1);
    }

    @Override
    public Seat caller() {
        throw new UnsupportedOperationException("no component runs on a bare workspace");
    }

    @Override
    public boolean reached() {
        return false;
    }

    @Override
    public double progress() {
        return 0;
    }

    @Override
    public double resumedAt() {
        return 0;
    }

    @Override
    public boolean bounded() {
        return false;
    }

    @Override
    public boolean progresses() {
        return false;
    }

    @Override
    public void blame(Seat seat, Complaint complaint) {
        throw new IllegalStateException(seat.provider.name + " " + complaint);
    }
}
