package org.pbls.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.pbls.api.InputException;

/** A file that is checked before the work begins, and then replaced whole or not at all. */
public final class OutputFile {
    private final Path typed;
    private final Path target;
    private final boolean ownerOnly;

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** For a library that wants a path. It is given an empty file, and must have closed it when it returns. */
    public interface Filler {
        void fill(Path temporary) throws IOException;
    }

    private OutputFile(Path typed, Path target, boolean ownerOnly) {
        this.typed = typed;
        this.target = target;
        this.ownerOnly = ownerOnly;
    }

    /** Refuses a path that cannot be written, by trying; it leaves nothing behind. */
    public static OutputFile checked(Path path) {
        try {
            OutputFile file = new OutputFile(path, targetOf(path), false);
            Files.delete(Files.createFile(file.temporary()));
            return file;
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Replaces a file whole or not at all, and makes its folder if need be. */
    public static void replace(Path path, Content content) {
        inItsFolder(path).write(content);
    }

    /** Like {@link #replace(Path, Content)}, with text in UTF-8. */
    public static void replace(Path path, String text) {
        replace(path, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Like {@link #replace(Path, String)}, and {@link #privately}. */
    public static void replacePrivately(Path path, String text) {
        inItsFolder(path).privately().write(out -> out.write(text.getBytes(UTF_8)));
    }

    public Path path() {
        return typed;
    }

    /** Returns the same file, to be written so that at no moment anyone but its owner can read it. */
    public OutputFile privately() {
        return new OutputFile(typed, target, true);
    }

    public void write(Content content) {
        fill(temporary -> {
            try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.WRITE)) {
                content.writeTo(out);
            }
        });
    }

    public void fill(Filler filler) {
        Path temporary = temporary();
        try {
            try (FileChannel channel = create(temporary)) {
                filler.fill(temporary);
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolder();
        } catch (IOException e) {
            throw unwritable(typed, e);
        } finally {
            temporary.toFile().delete();
        }
    }

    private static OutputFile inItsFolder(Path path) {
        try {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
            return new OutputFile(path, targetOf(path), false);
        } catch (IOException e) {
            throw unwritable(path, e);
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

    /** Unless it is private, it gets the permissions of the file that it will replace. */
    private FileChannel create(Path temporary) throws IOException {
        boolean posix = temporary.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (posix && ownerOnly) {
            Files.createFile(
                    temporary, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(temporary);
            if (posix && Files.exists(target)) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
        }
        return FileChannel.open(temporary, StandardOpenOption.WRITE);
    }

    /** Makes the move outlast a power cut. */
    private void syncFolder() {
        try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException notOnThisSystem) {
            // The file is in place all the same.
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
