package org.pbls.server.http;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pbls.io.files.Formats;
import org.pbls.server.jobs.Refusal;

/**
 * An answer's body, until its client has taken it. A long one waits on the disk, as any number of clients may be slow.
 * A short one does not, so that timetables can be fetched when the disk is full.
 */
final class Spool extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 20;
    private static final int STEP_BYTES = 1 << 20;

    private final Path folder;
    private final DiskRoom disk;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private OutputStream sink = memory;
    private @Nullable Path file;
    private long length;

    /** The length up to which it has been given room. */
    private long granted;

    /** The last step of that room. The steps before it are written, and so the disk counts them itself. */
    private long claimed;

    Spool(Path folder, DiskRoom disk) {
        this.disk = disk;
        this.folder = folder;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        length += count;
        if (length > Math.max(granted, MOST_IN_MEMORY)) {
            long step = (file == null ? length : count) + STEP_BYTES;
            releaseRoom();
            disk.claim(step);
            claimed = step;
            granted = length + STEP_BYTES;
        }
        try {
            if (file == null && length > MOST_IN_MEMORY) {
                file = Files.createTempFile(folder, "answer", "");
                sink = new FileOutputStream(file.toFile());
                memory.writeTo(sink);
            }
            sink.write(bytes, offset, count);
        } catch (IOException e) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the answer cannot be stored: " + Formats.reason(e)).asInput();
        }
    }

    void send(Exchange exchange, String type) throws IOException {
        exchange.response().setContentType(type);
        exchange.response().setContentLengthLong(length);
        if (file == null) {
            memory.writeTo(exchange.response().getOutputStream());
        } else {
            Files.copy(file, exchange.response().getOutputStream());
        }
    }

    /** Drops the body. It is apart from {@link #close}, which a format may call. */
    void discard() throws IOException {
        releaseRoom();
        sink.close();
        if (file != null) {
            Files.deleteIfExists(file);
        }
    }

    private void releaseRoom() {
        disk.release(claimed);
        claimed = 0;
    }
}
