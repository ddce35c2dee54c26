package org.pbls.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.server.store.StoreFolder;

/** The server's folder, which one server at a time may hold. */
public final class DataFolder {
    private static final int TOKEN_BYTES = 32;
    private static final String LOCK = "lock";
    private static final String TOKEN = "token";
    private static final String HOST_KEY = "host_key";
    private static final String AUTHORIZED_KEYS = "authorized_keys";
    private static final String SETTINGS = "settings.properties";
    private static final Set<String> OWN_FILES = Set.of(LOCK, TOKEN, HOST_KEY, AUTHORIZED_KEYS, SETTINGS);

    private final Path root;
    private final FileChannel lock;
    private final Optional<String> givenToken;

    private DataFolder(Path root, FileChannel lock, Optional<String> givenToken) {
        this.root = root;
        this.lock = lock;
        this.givenToken = givenToken;
    }

    /** A token from the environment, unless it is blank, takes the place of the folder's own. */
    static DataFolder open(Path root, @Nullable String givenToken) {
        try {
            if (!Files.exists(root)) {
                restrict(Files.createDirectories(root), "rwx------");
            }
            // The system releases this lock however the process ends.
            FileChannel lock =
                    FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InputException(root + " is in use by another pbls server");
            }
            DataFolder data =
                    new DataFolder(root, lock, Optional.ofNullable(givenToken).filter(token -> !token.isBlank()));
            Folders.delete(data.uploads());
            Files.createDirectories(data.uploads());
            Files.createDirectories(root.resolve("deploy"));
            if (!Files.exists(data.authorizedKeys())) {
                OutputFile.replacePrivately(
                        data.authorizedKeys(),
                        "# Public keys, one a line, as in ~/.ssh/authorized_keys. Each has full control of the server.\n");
            }
            return data;
        } catch (IOException e) {
            throw new InputException(root + ": cannot be used as the data folder: " + Formats.reason(e), e);
        }
    }

    /** Refuses a path that is, or may become, one of the files of the server in a folder. */
    static void requireNotOwn(Path root, Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = target.getParent();
            String name = String.valueOf(target.getFileName());
            if (folder != null
                    && (name.startsWith(StoreFolder.PREFIX) || OWN_FILES.contains(name))
                    && Files.exists(root)
                    && Files.exists(folder)
                    && Files.isSameFile(folder, root)) {
                throw new InputException(file + " is a name that the server uses; choose another");
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + Formats.reason(e), e);
        }
    }

    public Path root() {
        return root;
    }

    public Path authorizedKeys() {
        return root.resolve(AUTHORIZED_KEYS);
    }

    public Path hostKey() {
        return root.resolve(HOST_KEY);
    }

    Path settings() {
        return root.resolve(SETTINGS);
    }

    Path uploads() {
        return root.resolve("uploads");
    }

    /** Returns the given token, or else the one in the folder, which is made at the first start. */
    String token() {
        String token = givenToken.orElseGet(this::storedToken).strip();
        if (!token.matches("[!-~]+")) {
            throw new InputException("the token " + whereIsToken() + " must be one word of ASCII characters");
        }
        return token;
    }

    String whereIsToken() {
        return "in " + (givenToken.isPresent() ? "PBLS_TOKEN" : root.resolve(TOKEN));
    }

    void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String storedToken() {
        Path file = root.resolve(TOKEN);
        if (!Files.exists(file)) {
            byte[] random = new byte[TOKEN_BYTES];
            new SecureRandom().nextBytes(random);
            OutputFile.replacePrivately(file, HexFormat.of().formatHex(random) + "\n");
        }
        try {
            return Files.readString(file).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new InputException(file + ": cannot be used: " + Formats.reason(e), e);
        }
    }

    private static void restrict(Path path, String permissions) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString(permissions));
        }
    }
}
