package org.pbls.experiments;

/** Whoever waits for an experiment. Only the calling thread tells it anything, but any thread may ask. */
public interface Watcher {
    /** Tells whether the user wants to stop. */
    boolean stopRequested();

    /** Shows a line that stays. */
    void note(String line);

    /** Shows how far the experiment has come. This is called several times a second. */
    void progress(String line);
}
