package org.pbls.controller.pbls;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pbls.api.Portion;
import org.pbls.api.Strategy;
import org.pbls.api.Worker;

/** Fig. 1 of the paper, for one run. With several threads, each works on a member of its own. */
final class PopulationSearch implements Strategy {
    /** With no shakes there is still one member, so that the search goes on. */
    private static final List<String> UNSHAKEN = List.of("");

    private final int resetAfter;
    private final int neighbours;
    private final double portion;
    private final Population population = new Population();
    private final Set<Integer> startedThreads = ConcurrentHashMap.newKeySet();

    PopulationSearch(int resetAfter, int neighbours, double portion) {
        this.resetAfter = resetAfter;
        this.neighbours = neighbours;
        this.portion = portion;
    }

    @Override
    public void iterate(Worker worker) {
        if (startedThreads.add(worker.index())) {
            population.offer(Candidate.in(worker));
        }
        followShakes(worker);
        for (Member member : population.choose()) {
            if (worker.workspace().proceed() && population.claim(member)) {
                try {
                    improve(member, worker);
                } finally {
                    population.release(member);
                }
            }
        }
    }

    /** Step 1: one member for each shake, made by shaking the best. Shakes may come and go during the run. */
    private void followShakes(Worker worker) {
        List<String> shakes = worker.shakes().isEmpty() ? UNSHAKEN : worker.shakes();
        population.keepOnly(shakes);
        for (int shake = 0; shake < shakes.size(); shake++) {
            if (!population.has(shakes.get(shake))) {
                population.add(new Member(shakes.get(shake), neighbourOfBest(shake, worker)));
            }
        }
    }

    /** Step 2.1(a). */
    private void improve(Member member, Worker worker) {
        Candidate start = member.candidate();
        worker.workspace().load(start.timetable());
        boolean finished = search(member, worker);
        Candidate result = Candidate.in(worker);
        if (!finished && !result.beats(start)) {
            return; // cut short by a swap or the budget, which says nothing about the member
        }
        member.pull(start.cost() - result.cost()); // the force, Eq. (2)
        population.offer(result);
        if (result.beats(start)) {
            member.advanceTo(result);
        } else if (member.fail() >= resetAfter) {
            member.restartFrom(bestNeighbourOfBest(worker));
        }
    }

    /**
     * With a portion, each member's first search starts afresh. Later ones go on from as far as the run has come, so that they keep more and
     * more of it.
     */
    private boolean search(Member member, Worker worker) {
        double progress = worker.workspace().progress();
        // With no time or moves to take a share of, the progress stays 0.
        if (portion == 0 || progress == 0) {
            return worker.improve();
        }
        double before = worker.workspace().resumedAt();
        boolean fresh = before == 0 && !member.searched();
        return worker.improve(Portion.ofShare(portion)
                .resumedAt(fresh ? 0 : Math.min(1, before + (1 - before) * progress)));
    }

    private Candidate bestNeighbourOfBest(Worker worker) {
        int shakes = Math.max(1, worker.shakes().size());
        Candidate chosen = neighbourOfBest(0, worker);
        for (int drawn = 1; drawn < (neighbours == 0 ? shakes : neighbours); drawn++) {
            Candidate neighbour = neighbourOfBest(drawn % shakes, worker);
            chosen = neighbour.beats(chosen) ? neighbour : chosen;
        }
        return chosen;
    }

    /** A shake that finds no feasible move gives the best itself. */
    private Candidate neighbourOfBest(int shake, Worker worker) {
        worker.workspace().load(population.best().timetable());
        if (!worker.shakes().isEmpty()) {
            worker.shake(shake);
        }
        return Candidate.in(worker);
    }
}
