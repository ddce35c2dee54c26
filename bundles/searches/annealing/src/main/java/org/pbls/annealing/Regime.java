package org.pbls.annealing;

/**
 * How the prices of absence tighten over a cycle. Each figure is the one at the start.
 *
 * @param held the share of the cycle for which nothing tightens
 * @param out the share of the events to keep out
 * @param floor the lowest basic price, as a share of the highest that there ever is
 * @param ceiling the highest, likewise
 * @param stiffness the surcharge per student for an event that is always out
 */
record Regime(double held, double out, double floor, double ceiling, double stiffness) {
    private static final double LAST_STIFFNESS = 20;

    /** A few events are out, to leave gaps. */
    static Regime tight(double out) {
        return new Regime(0, out, 0, 1, 1);
    }

    /**
     * For a timetable that clashes have jammed. Absence is so cheap that whatever does not fit well steps out, and the events that do fit
     * each other can gather. Once enough have, the rest find their places around them, as a crystal grows.
     */
    static Regime loose(double held) {
        return new Regime(held, 0.12, 0.08, 0.32, 0.12);
    }

    boolean loose() {
        return held > 0;
    }

    /** Returns the phase before which a copy is too molten to beat the last pilot. A loose timetable may set at any moment. */
    double firstHarvest() {
        return loose() ? 0 : 0.4;
    }

    /** Returns the figures that hold at a phase. */
    Regime at(double phase) {
        double tightened = Math.max(0, (phase - held) / (1 - held));
        double stillOut = Math.max(0, 1 - tightened / Temperature.KNEE);
        return new Regime(
                held,
                out * (loose() ? stillOut * stillOut : stillOut),
                StrictMath.pow(floor, 1 - tightened),
                StrictMath.pow(ceiling, 1 - tightened),
                stiffness * StrictMath.pow(LAST_STIFFNESS / stiffness, tightened));
    }
}
