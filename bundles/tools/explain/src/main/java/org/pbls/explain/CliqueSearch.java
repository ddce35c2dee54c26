package org.pbls.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Looks for vertices that are all adjacent, and weigh more than the slots that they have between them. It is branch and bound
 * with a greedy colouring for its bound, and stops after a number of steps, so it is exact on small graphs only.
 */
final class CliqueSearch {
    /** Enough to go straight down to any clique that fills a usual week. Each later round allows more. */
    private static final long FIRST_BRANCHES = 64;

    private final BitSet[] neighbours;
    private final int[] weights;
    private final BitSet[] slots;
    private final BitSet chosen = new BitSet();
    private final int stepsForAVertex;
    private long steps;
    private long branches;

    /** Takes each vertex's neighbours, weight and slots. Vertices are best numbered by falling degree. */
    CliqueSearch(BitSet[] neighbours, int[] weights, BitSet[] slots, long steps) {
        this.neighbours = neighbours;
        this.weights = weights;
        this.slots = slots;
        this.steps = steps;
        stepsForAVertex = 8 + weights.length / Long.SIZE;
    }

    /** Returns up to so many, with no vertex in two of them. */
    List<BitSet> find(int most) {
        List<BitSet> found = new ArrayList<>();
        BitSet left = new BitSet();
        left.set(0, weights.length);
        for (long allowed = FIRST_BRANCHES; steps > 0 && !left.isEmpty() && found.size() < most; allowed *= 16) {
            for (int seed = left.nextSetBit(0);
                    seed >= 0 && steps > 0 && found.size() < most;
                    seed = left.nextSetBit(seed + 1)) {
                branches = allowed;
                if (grow(seed, 0, slots[seed], left)) {
                    found.add((BitSet) chosen.clone());
                    left.andNot(chosen);
                    chosen.clear();
                } else if (branches > 0) {
                    left.clear(seed);
                }
            }
        }
        return found;
    }

    /** Adds a vertex to those chosen. The slots are theirs with its own. */
    private boolean grow(int vertex, int weightBefore, BitSet had, BitSet candidatesBefore) {
        chosen.set(vertex);
        int weight = weightBefore + weights[vertex];
        if (weight > had.cardinality()) {
            return true;
        }
        branches--;
        BitSet candidates = (BitSet) neighbours[vertex].clone();
        candidates.and(candidatesBefore);
        int[] order = new int[candidates.cardinality()];
        int[] bounds = new int[order.length];
        steps -= (order.length + 1L) * stepsForAVertex;
        colour(candidates, order, bounds);
        for (int i = order.length - 1; i >= 0 && weight + bounds[i] > had.cardinality(); i--) {
            if (branches <= 0 || steps <= 0) {
                branches = 0;
                break;
            }
            BitSet wider = (BitSet) had.clone();
            wider.or(slots[order[i]]);
            if (weight + bounds[i] > wider.cardinality() && grow(order[i], weight, wider, candidates)) {
                return true;
            }
            candidates.clear(order[i]);
        }
        chosen.clear(vertex);
        return false;
    }

    /** Orders vertices by colour, each with the most that a clique of it and those before it can weigh. */
    private void colour(BitSet vertices, int[] order, int[] bounds) {
        BitSet uncoloured = (BitSet) vertices.clone();
        BitSet free = new BitSet();
        int bound = 0;
        for (int next = 0; next < order.length; ) {
            int heaviest = 0;
            free.or(uncoloured);
            for (int vertex = free.nextSetBit(0); vertex >= 0; vertex = free.nextSetBit(vertex + 1)) {
                free.andNot(neighbours[vertex]);
                free.clear(vertex);
                uncoloured.clear(vertex);
                heaviest = Math.max(heaviest, weights[vertex]);
                order[next] = vertex;
                bounds[next++] = bound + heaviest;
            }
            bound += heaviest;
        }
    }
}
