package org.pbls.explain;

import java.util.List;
import java.util.Optional;

/**
 * What would come of moving an event to one place by hand.
 *
 * @param slot where it would start
 * @param room the room that was asked for, or {@link Assignment#UNPLACED} if any would do
 * @param obstacle what is in the way, in words; empty if nothing is
 * @param blockers the events that are in the way
 * @param move the move, if nothing is in the way
 * @param swap its exchange with the only event in the way, if that can be made; for an unplaced event, that one is left out
 */
public record Destination(
        int slot, int room, String obstacle, List<Integer> blockers, Optional<Trial> move, Optional<Trial> swap) {}
