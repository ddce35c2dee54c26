package org.pbls.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.pbls.api.InputException;

/** A file that is checked before the work begins, and then replaced whole or not at all. */
public final class OutputFile {
    private final Path typed;
    private final Path target;

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile(Path typed, Path target) {
        this.typed = typed;
        this.target = target;
    }

    /** Refuses a path that cannot be written, by trying; it leaves nothing behind. */
    public static OutputFile checked(Path path) {
        try {
            OutputFile file = new OutputFile(path, targetOf(path));
            Files.delete(Files.createFile(file.temporary()));
            return file;
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Replaces a file whole or not at all, and makes its folder if need be. */
    public static void replace(Path path, Content content) {
        try {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
            new OutputFile(path, targetOf(path)).write(content);
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Like {@link #replace(Path, Content)}, with text in UTF-8. */
    public static void replace(Path path, String text) {
        replace(path, out -> out.write(text.getBytes(UTF_8)));
    }

    public Path path() {
        return typed;
    }

    public void write(Content content) {
        Path temporary = temporary();
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(temporary);
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unwritable(typed, e);
        } finally {
            temporary.toFile().delete();
        }
    }

    /** Follows a link, so that the file is replaced and the link stays. */
    private static Path targetOf(Path path) throws IOException {
        try {
            BasicFileAttributes existing = Files.readAttributes(path, BasicFileAttributes.class);
            if (!existing.isRegularFile()) {
                throw new IOException(existing.isDirectory() ? "it is a folder" : "it is not an ordinary file");
            }
            if (!Files.isWritable(path)) {
                throw new IOException("it is read-only");
            }
            return path.toRealPath();
        } catch (NoSuchFileException e) {
            return path.toAbsolutePath();
        }
    }

    private void keepPermissions(Path temporary) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            view.setPermissions(Files.getPosixFilePermissions(target));
        }
    }

    /** Beside the target, since a move is atomic only within one file system. */
    private Path temporary() {
        return target.resolveSibling(".pbls-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    }

    private static InputException unwritable(Path path, IOException failure) {
        Path folder = path.toAbsolutePath().getParent();
        boolean noFolder = folder != null && !Files.exists(folder);
        String reason = noFolder ? "its folder does not exist" : Formats.reason(failure);
        return new InputException(path + ": cannot be written: " + reason, failure);
    }
}
