package org.pbls.model;

import java.util.BitSet;

/** What rooms offer and what events need of them. Immutable. */
final class RoomNeeds {
    final int features;
    final int[] capacity;
    final int[] buildings;
    final BitSet[] offered;
    final BitSet[] required;

    /** By event: empty if it may use any room. */
    final BitSet[] allowed;

    final BitSet roomless;

    RoomNeeds(InstanceBuilder builder) {
        features = builder.features;
        capacity = builder.capacity.clone();
        buildings = builder.buildings.clone();
        offered = InstanceBuilder.copy(builder.offered);
        required = InstanceBuilder.copy(builder.required);
        allowed = InstanceBuilder.copy(builder.allowed);
        roomless = (BitSet) builder.roomless.clone();
    }

    /** Returns the rooms that suit each event. Some events may be let into rooms that are too small. */
    BitSet[] suitable(int[] sizes, Pin[] pins, BitSet anySize) {
        BitSet[] roomsWith = InstanceBuilder.emptySets(features);
        for (int room = 0; room < capacity.length; room++) {
            for (int f = offered[room].nextSetBit(0); f >= 0; f = offered[room].nextSetBit(f + 1)) {
                roomsWith[f].set(room);
            }
        }
        BitSet[] result = InstanceBuilder.emptySets(sizes.length);
        for (int event = roomless.nextClearBit(0); event < sizes.length; event = roomless.nextClearBit(event + 1)) {
            for (int room = 0; room < capacity.length; room++) {
                boolean pinAllows = pins[event].room() == Assignment.UNPLACED || pins[event].room() == room;
                result[event].set(room, pinAllows && (capacity[room] >= sizes[event] || anySize.get(event)));
            }
            for (int f = required[event].nextSetBit(0); f >= 0; f = required[event].nextSetBit(f + 1)) {
                result[event].and(roomsWith[f]);
            }
            if (!allowed[event].isEmpty()) {
                result[event].and(allowed[event]);
            }
        }
        return result;
    }
}
