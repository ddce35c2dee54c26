package org.pbls.io.memory;

import org.pbls.model.Instance;

/**
 * The memory that reading or writing one instance or timetable may take. A format takes from it before it allocates, by
 * estimates from above, so a file that is too large is refused while the heap still has room for everyone else. Not
 * thread-safe.
 */
public final class Allowance {
    /** A command has the heap nearly to itself. */
    private static volatile long processLimit = Runtime.getRuntime().maxMemory() / 4 * 3;

    private final String subject;
    private final long limit = processLimit;
    private long taken;

    /** The subject is what a refusal calls the work's file. */
    public Allowance(String subject) {
        this.subject = subject;
    }

    /**
     * Returns one for work on an instance that is in memory already. That counts for half of it at most, so that what
     * could be read and solved can also be given a timetable and be written.
     */
    public static Allowance beside(Instance instance, String subject) {
        Allowance memory = new Allowance(subject);
        memory.take(Math.min(InstanceBytes.of(instance), memory.limit / 2));
        return memory;
    }

    /** Sets the size of every later allowance, for a process whose heap has other users. Returns the size before. */
    public static long limitTo(long bytes) {
        long before = processLimit;
        processLimit = bytes;
        return before;
    }

    /** Returns what a string of this text takes. */
    public static long bytesOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return 48 + 2L * text.length();
            }
        }
        return 48L + text.length();
    }

    /** Counts memory that stays in use, or refuses with {@link TooLarge}. */
    public void take(long bytes) {
        requireSpare(bytes, subject);
        taken += bytes;
    }

    public void giveBack(long bytes) {
        taken -= bytes;
    }

    public long spare() {
        return limit - taken;
    }

    /** Refuses unless there is room for something that is dropped before more is taken. */
    public void requireSpare(long bytes, String what) {
        if (bytes > spare()) {
            long heap = Runtime.getRuntime().maxMemory();
            throw TooLarge.refusal(what + ": it needs more than " + (limit >> 20)
                    + " MB of memory, which is the limit; start pbls with a larger heap, as in"
                    + " JAVA_OPTS=-Xmx" + (((4 * heap) >> 30) + 1) + "g");
        }
    }
}
