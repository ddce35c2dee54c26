package org.pbls.rooms;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Plugin;
import org.pbls.api.kit.Places;
import org.pbls.api.kit.Suspects;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * Changes rooms and no times. An event goes to another room, most often one that a rule would have it share, and whoever
 * is there takes its own. Or a whole chain does so, in which each event takes along those that share its room: that moves
 * courses between two rooms without splitting any.
 */
@Component
@Plugin(
        name = "rooms",
        description = "Exchanges events, or whole courses, between two rooms, where rules price rooms",
        weight = 0.25)
public final class RoomChanges implements Neighbourhood {
    @Override
    public MoveSource open(TimetableView timetable, RandomGenerator random, Parameters parameters) {
        return timetable.instance().chargesForRooms() ? new Source(timetable, random) : MoveSource.IDLE;
    }

    private static final class Source implements MoveSource {
        private static final double CHAINS = 0.3;
        private static final double TO_A_MATE = 0.5;
        private static final int LONGEST = 24;

        private final TimetableView timetable;
        private final Instance instance;
        private final RandomGenerator random;
        private final Suspects suspects;
        private final int[][] roomsFor;
        private final int[][] mates;
        private final boolean[] joined;
        private final int[] members;
        private int size;

        Source(TimetableView timetable, RandomGenerator random) {
            this.timetable = timetable;
            this.random = random;
            instance = timetable.instance();
            suspects = new Suspects(timetable, random);
            roomsFor = Places.byEvent(instance, instance::roomsFor);
            mates = Places.byEvent(instance, instance::roomMatesOf);
            joined = new boolean[instance.events()];
            members = new int[instance.events()];
        }

        @Override
        public boolean propose(Move move) {
            int first = suspects.next();
            int from = timetable.roomOf(first);
            int to = from == NONE ? NONE : otherRoom(first, from);
            if (to == from) {
                return false;
            }
            boolean withMates = random.nextDouble() < CHAINS;
            size = 0;
            join(first);
            int next = 0;
            for (; next < size && size <= LONGEST; next++) {
                int event = members[next];
                int own = timetable.roomOf(event);
                int other = own == from ? to : from;
                move.toPlace(event, timetable.slotOf(event), other);
                joinHolders(event, other);
                for (int i = 0; withMates && i < mates[event].length; i++) {
                    join(timetable.roomOf(mates[event][i]) == own ? mates[event][i] : NONE);
                }
            }
            for (int i = 0; i < size; i++) {
                joined[members[i]] = false;
            }
            return next == size;
        }

        private int otherRoom(int event, int own) {
            if (mates[event].length > 0 && random.nextDouble() < TO_A_MATE) {
                int room = timetable.roomOf(mates[event][random.nextInt(mates[event].length)]);
                if (room != NONE && room != own) {
                    return room;
                }
            }
            return roomsFor[event][random.nextInt(roomsFor[event].length)];
        }

        private void joinHolders(int event, int room) {
            for (int period = 0; period < instance.length(event); period++) {
                join(timetable.occupant(timetable.slotOf(event) + period, room));
            }
        }

        private void join(int event) {
            if (event != NONE && !joined[event]) {
                joined[event] = true;
                members[size++] = event;
            }
        }
    }
}
