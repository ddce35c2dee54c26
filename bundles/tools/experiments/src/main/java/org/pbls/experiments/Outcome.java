package org.pbls.experiments;

import org.jspecify.annotations.Nullable;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;

/**
 * A run that has ended and is yet to be stored.
 *
 * @param record its JSON
 * @param timetable what it found, if anything
 */
record Outcome(Figures record, @Nullable Assignment timetable) {
    Outcome failed(String why) {
        return new Outcome(record.put("state", "failed").put("detail", why), timetable);
    }
}
