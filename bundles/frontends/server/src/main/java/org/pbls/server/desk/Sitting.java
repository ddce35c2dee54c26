package org.pbls.server.desk;

import org.pbls.io.rules.Scoring;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Timetable;
import org.pbls.server.jobs.Job;

/**
 * One request's hold on a job. No other request reads or edits the job meanwhile.
 *
 * @param job the job, as it stood when the sitting began
 * @param ended whether it had ended by then, and so has the timetable for good
 * @param timetable its timetable then
 * @param desk its instance
 * @param scoring calls its rules
 */
public record Sitting(Job job, boolean ended, Assignment timetable, Desk desk, Scoring scoring) {
    public Instance instance() {
        return desk.instance();
    }

    Timetable live() {
        return desk.live(timetable);
    }
}
