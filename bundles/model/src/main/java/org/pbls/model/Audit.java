package org.pbls.model;

/** Assert mode: holds the incremental state against a score from scratch. */
final class Audit {
    private Audit() {}

    static void check(Timetable timetable, int pricedPenalty, String after) {
        // Scoring comes first, as it names a rule that reads beyond its scope, which would otherwise only seem
        // unrepeatable.
        Score score = Score.of(timetable.instance(), timetable.snapshot());
        timetable.checkRules();
        expect("hard violations", score.hardViolations(), score.brokenRules(), after);
        expect("broken rules", score.brokenRules(), timetable.brokenRules(), after);
        expect("penalty as priced", score.total(), pricedPenalty, after);
        expect("penalty as kept", score.total(), timetable.penalty(), after);
        expect("unplaced events", score.unplaced(), timetable.unplaced(), after);
        expect("cost", Timetable.costOf(timetable.instance(), score), timetable.cost(), after);
    }

    private static void expect(String what, long fromScratch, long incremental, String after) {
        if (fromScratch != incremental) {
            throw new AssertionError(
                    what + " after " + after + ": " + fromScratch + " from scratch, " + incremental + " incrementally");
        }
    }
}
