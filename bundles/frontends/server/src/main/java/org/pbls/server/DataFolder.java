package org.pbls.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;

/** The server's folder, which one server at a time may hold. */
public final class DataFolder {
    private static final int TOKEN_BYTES = 32;

    private final Path root;
    private final FileChannel lock;
    private boolean tokenFromEnvironment;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path root) {
        try {
            if (!Files.exists(root)) {
                restrict(Files.createDirectories(root), "rwx------");
            }
            // The system releases this lock however the process ends.
            FileChannel lock =
                    FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InputException(root + " is in use by another pbls server");
            }
            DataFolder data = new DataFolder(root, lock);
            Folders.delete(data.uploads());
            Files.createDirectories(data.uploads());
            Files.createDirectories(root.resolve("deploy"));
            if (!Files.exists(data.authorizedKeys())) {
                writePrivate(
                        data.authorizedKeys(),
                        "# Public keys, one a line, as in ~/.ssh/authorized_keys. Each has full control of the server.\n");
            }
            return data;
        } catch (IOException e) {
            throw new InputException(root + ": cannot be used as the data folder: " + Formats.reason(e), e);
        }
    }

    /** Writes a file whole or not at all, and at no moment lets anyone but its owner read it. */
    public static void writePrivate(Path file, String text) throws IOException {
        Path temporary = Files.createTempFile(file.toAbsolutePath().getParent(), ".pbls-", ".tmp");
        try {
            Files.writeString(temporary, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    public Path root() {
        return root;
    }

    public Path authorizedKeys() {
        return root.resolve("authorized_keys");
    }

    public Path hostKey() {
        return root.resolve("host_key");
    }

    Path settings() {
        return root.resolve("settings.properties");
    }

    /** Without the extension that H2 adds. */
    Path database() {
        return root.resolve("jobs");
    }

    Path uploads() {
        return root.resolve("uploads");
    }

    /** Returns the given token, or else the one in the folder, which is made at the first start. */
    String token(@Nullable String given) {
        tokenFromEnvironment = given != null && !given.isBlank();
        Path file = root.resolve("token");
        try {
            if (!tokenFromEnvironment && !Files.exists(file)) {
                byte[] random = new byte[TOKEN_BYTES];
                new SecureRandom().nextBytes(random);
                writePrivate(file, HexFormat.of().formatHex(random) + "\n");
            }
            String token = (given != null && tokenFromEnvironment
                            ? given
                            : Files.readString(file).replace("\uFEFF", ""))
                    .strip();
            if (!token.matches("[!-~]+")) {
                throw new InputException("the token " + whereIsToken() + " must be one word of ASCII characters");
            }
            return token;
        } catch (IOException e) {
            throw new InputException(file + ": cannot be used: " + Formats.reason(e), e);
        }
    }

    String whereIsToken() {
        return "in " + (tokenFromEnvironment ? "PBLS_TOKEN" : root.resolve("token"));
    }

    void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void restrict(Path path, String permissions) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString(permissions));
        }
    }
}
