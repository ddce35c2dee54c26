package org.pbls.hosting;

import java.util.List;
import java.util.Optional;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.model.Instance;

/** Durable runs. In a server the shell's commands use these, and so see the same jobs as HTTP does. Thread-safe. */
public interface JobQueue {
    /** Returns once the job is on disk. Closing it deletes it. */
    Run submit(Instance instance, Request request);

    /** Returns the jobs that have not ended and the latest of those that have, the oldest first. */
    List<Run> recent();

    /** Returns any job that has not been deleted. */
    Optional<Run> find(int id);
}
