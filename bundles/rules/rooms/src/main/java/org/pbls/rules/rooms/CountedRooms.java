package org.pbls.rules.rooms;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pbls.model.Use;

/** The rooms that count for a use: those that it lists beside its events or people, or else all. A class in any other has no room. */
final class CountedRooms {
    /** By room plus one: itself, or {@code UNPLACED}. */
    private final int[] counted;

    /** Takes whether the use is for any events or people. */
    CountedRooms(Use use, boolean forAny) {
        int[] listed = use.rooms();
        if (listed.length > 0 && !forAny) {
            throw use.refusal("is not for rooms alone; those listed beside others say which rooms count");
        }
        counted = IntStream.range(UNPLACED, use.instance().rooms())
                .map(room -> listed.length == 0 ? room : UNPLACED)
                .toArray();
        Arrays.stream(listed).forEach(room -> counted[room + 1] = room);
    }

    /** Returns a room if it counts, and otherwise {@code UNPLACED}. */
    int of(int room) {
        return counted[room + 1];
    }
}
