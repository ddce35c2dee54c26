package org.pbls.annealing;

import org.pbls.api.Workspace;

/**
 * What a breach of a required rule costs. It is a multiple of the temperature, so that the search can pass through
 * breaches while it is hot, and they freeze out well before the penalty does. While any remain, it climbs faster.
 */
final class RulePrice {
    private static final double FIRST_MULTIPLE = 3;
    private static final double LAST_MULTIPLE = 12;

    /** From this phase on, breaches are expected to be gone most of the time. */
    private static final double PRESSING = 0.3;

    /** How fast the surcharge may change: by a factor of e in this share of a cycle. */
    private static final double RESPONSE = 0.1;

    /** Above any change in the penalty, and below what {@link AbsencePrices#forbid} charges. */
    private static final double FORBIDDING = 1e8;

    private final Workspace workspace;
    private double surcharge = 1;
    private double lastPhase;

    RulePrice(Workspace workspace) {
        this.workspace = workspace;
    }

    void begin() {
        surcharge = 1;
        lastPhase = 0;
    }

    void update(double phase, double temperature) {
        double step = phase - lastPhase;
        lastPhase = phase;
        if (phase > PRESSING) {
            int direction = workspace.timetable().brokenRules() > 0 ? 1 : -1;
            surcharge = Math.max(1, surcharge * StrictMath.exp(direction * step / RESPONSE));
        }
        workspace.setRulePrice(
                temperature * surcharge * FIRST_MULTIPLE * StrictMath.pow(LAST_MULTIPLE / FIRST_MULTIPLE, phase));
    }

    void forbid() {
        workspace.setRulePrice(FORBIDDING);
    }
}
