package org.pbls.model;

import org.jspecify.annotations.Nullable;

/**
 * The part of a move's price that no table holds, and that can be learnt only by making it on trial: its rooms, and the {@link LiveTerms}.
 * After {@link #price}, either {@link #undo} or {@link #keep} must follow.
 */
final class Trial {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    private final RoomMatching rooms;
    private final Seating seating;
    private final @Nullable RulePricing terms;

    /** Null unless moving an event is charged for, and rooms are a matching. */
    private final @Nullable HomeRooms homes;

    /** The charge for an event that is in its earlier slot but another room. */
    private final int strayCharge;

    private final boolean roomsHaveAPrice;

    private int strays;
    private int moreStrays;
    private boolean seated;

    Trial(
            RoomMatching rooms,
            Seating seating,
            @Nullable RulePricing terms,
            @Nullable HomeRooms homes,
            int strayCharge) {
        this.rooms = rooms;
        this.seating = seating;
        this.terms = terms;
        this.homes = homes;
        this.strayCharge = strayCharge;
        roomsHaveAPrice = homes != null || (terms != null && terms.roomsHaveAPrice());
    }

    /** Returns the timetable's penalty beyond the tables. */
    int penalty() {
        return strayCharge * strays + (terms == null ? 0 : terms.ledger().penalty());
    }

    /**
     * Returns the whole price of a move that keeps the {@link SlotRules}, or any figure above an allowance, or infinity if it has no rooms.
     *
     * @param withRooms whether to find the rooms even where they have no price
     */
    double price(Move move, double ofTables, double allowance, boolean withRooms) {
        boolean seats = withRooms || roomsHaveAPrice;
        if (terms == null) {
            return seats ? ofTables + seat(move) : ofTables;
        }
        if (!seats) {
            return ofTables + terms.tryTimes(move, allowance - ofTables);
        }
        // Nothing bounds what fewer strays may save.
        double limit = homes == null ? allowance : REFUSED;
        double hopeless = limit == REFUSED ? REFUSED : limit + terms.roomShare(move);
        double beforeRooms = ofTables + terms.tryTimes(move, hopeless - ofTables);
        if (beforeRooms > hopeless) {
            return beforeRooms;
        }
        double ofStrays = seat(move);
        return ofStrays == REFUSED ? REFUSED : ofTables + terms.tryRooms(move, limit - ofTables) + ofStrays;
    }

    void undo() {
        seated = false;
        rooms.rollBackTo(0);
        if (terms != null) {
            terms.ledger().undo();
        }
    }

    /** Makes the trial stand, or undoes it and returns false if it turns out to have no rooms. */
    boolean keep(Move move) {
        if (!seated && seat(move) == REFUSED) {
            undo();
            return false;
        }
        seated = false;
        strays += moreStrays;
        if (terms != null) {
            terms.ledger().commit();
        }
        for (int step = 0; step < move.size; step++) {
            rooms.roomOf[move.events[step]] = TimetableView.NONE;
        }
        rooms.commit();
        return true;
    }

    /** Follows a timetable that was loaded. */
    void load(int[] slots) {
        if (terms != null) {
            terms.load(slots);
        }
        strays = homes == null ? 0 : homes.strays();
    }

    /** Finds rooms, and returns the charge for more strays, or infinity. */
    private double seat(Move move) {
        moreStrays = homes == null ? 0 : homes.arrange(move);
        seated = homes == null ? seating.arrange(move) : moreStrays != HomeRooms.NO_ROOMS;
        return seated ? strayCharge * moreStrays : REFUSED;
    }
}
