package org.pbls.annealing;

/**
 * How the prices of absence tighten over a cycle, and how hot a loose timetable is kept meanwhile. Each price is the one at the start.
 *
 * @param held the share of the cycle for which nothing tightens
 * @param out the share of the events to keep out
 * @param floor the lowest basic price, as a share of the highest that there ever is
 * @param ceiling the highest, likewise
 * @param stiffness the surcharge per student for an event that is always out
 * @param heat the temperatures while it is held, which a tight one never is
 */
record Regime(double held, double out, double floor, double ceiling, double stiffness, Heat heat) {
    /** As multiples of the least first temperature. */
    record Heat(double first, double last) {}

    private static final double LAST_STIFFNESS = 20;
    private static final double CHEAPEST = 0.08;
    private static final Heat MILD = new Heat(1.6, 0.94);

    /** A few events are out, to leave gaps. */
    static Regime tight(double out) {
        return new Regime(0, out, 0, 1, 1, MILD);
    }

    /**
     * For a timetable that clashes have jammed. Absence is so cheap that whatever does not fit well steps out, and the events that do fit
     * each other can gather. Once enough have, the rest find their places around them, as a crystal grows.
     */
    static Regime loose(double held) {
        return new Regime(held, 0.12, CHEAPEST, 0.32, 0.12, MILD);
    }

    /** Like {@link #loose}, with the price kept at its lowest, to see how many events that lets out. */
    static Regime slack(double held) {
        return new Regime(held, 0.12, CHEAPEST, CHEAPEST, 0.12, MILD);
    }

    /**
     * For a jammed timetable from which very many would step out. What is left would fit the penalty in any arrangement, and so freeze with
     * whole slots in the wrong places. More heat melts those, and a higher price keeps the others in.
     */
    static Regime crowded(double held) {
        return new Regime(held, 0.1, 0.5, 0.9, 0.6, new Heat(2.8, 2.1));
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
                Geometric.between(stiffness, LAST_STIFFNESS, tightened),
                heat);
    }
}
