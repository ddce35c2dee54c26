package org.pbls.hosting;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The solver server, which lives in bundles that only {@code serve} and {@code backup} load. */
public interface Server {
    /**
     * Where to serve.
     *
     * @param data the folder of all that lasts
     * @param host the address to listen on
     * @param port for HTTP; 0 takes a free one
     * @param sshPort for SSH; 0 takes a free one
     * @param cores how many search threads may run at once
     */
    record Options(Path data, String host, int port, int sshPort, int cores) {}

    /**
     * What a backup holds.
     *
     * @param jobs how many jobs
     * @param lastJob the highest number that had been given out
     * @param bytes the size of its file
     */
    record Copied(int jobs, int lastJob, long bytes) {}

    /** A server that has started. */
    interface Running extends AutoCloseable {
        /** Returns its jobs. */
        JobQueue jobs();

        /** Returns where it listens, and how to get in. Never the token itself. */
        List<String> greeting();

        /** Stops listening, and saves and stops the jobs so that they go on after the next start. */
        void suspend();

        @Override
        void close();
    }

    /** Refuses a folder or a port that is in use with an {@link InputException}. */
    Running start(Options options, Consumer<String> log);

    /** Copies the jobs of a data folder, which a server may be using, into a file that is whole or absent. */
    Copied backup(Path data, Path file);
}
