package org.pbls.io.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.pbls.api.InputException;
import org.pbls.io.text.Text;

/** Whole folders. */
public final class Folders {
    private Folders() {}

    /** Copies a file, or the files that lie directly in a folder and pass a test. Each arrives whole or not at all. */
    public static void copy(Path from, Path to, Predicate<Path> wanted) throws IOException {
        if (!Files.isDirectory(from)) {
            OutputFile.replace(to, out -> Files.copy(from, out));
            return;
        }
        Files.createDirectories(to);
        for (Path file : list(from)) {
            if (Files.isRegularFile(file) && wanted.test(file)) {
                copy(file, to.resolve(String.valueOf(file.getFileName())), wanted);
            }
        }
    }

    /** Unpacks a zip of our own making, whole or not at all, into a folder that is new or empty. */
    static void unpackAsNew(Path folder, OutputFile.Content zip) {
        Path scratch = folder.toAbsolutePath()
                .resolveSibling(".pbls-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            if (Files.isRegularFile(folder) || !list(folder).isEmpty()) {
                throw new InputException(folder + " is there already; name a new or empty folder");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            zip.writeTo(bytes);
            Files.createDirectory(scratch);
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    Files.copy(in, scratch.resolve(Text.slug(entry.getName())));
                }
            }
            Files.move(scratch, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be written: " + Formats.reason(e), e);
        } finally {
            delete(scratch);
        }
    }

    /** Returns what is in a folder, by name; nothing if there is no such folder. */
    public static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Deletes as much of a scratch folder as it can, and follows no link. */
    public static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child.toPath());
        }
        path.toFile().delete();
    }
}
