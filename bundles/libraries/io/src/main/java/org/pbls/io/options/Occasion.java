package org.pbls.io.options;

/** Where an option applies. A command or a route names its occasions, and so takes every option that has one of them. */
public enum Occasion {
    /** Where a user's files are read. Their formats are given these options as they were typed. */
    READING,

    /** Where an instance is solved, or a timetable is scored against it. */
    SCORING,

    /** What to run and for how long: in a single run, and in each line-up of an experiment. */
    LINE_UP,

    /** For all the runs of an experiment alike. */
    EXPERIMENT,

    /** Where a single run begins. */
    START,

    /** Where a run is changed while it goes on. */
    SWAP,

    /** Where a timetable is written. Its format is given these options as they were typed. */
    WRITING
}
