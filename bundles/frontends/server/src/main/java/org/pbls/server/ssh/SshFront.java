package org.pbls.server.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.FileKeyPairProvider;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.scp.common.helpers.DefaultScpFileOpener;
import org.apache.sshd.scp.server.ScpCommandFactory;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.apache.sshd.sftp.server.SftpFileSystemAccessor;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.apache.sshd.sftp.server.SftpSubsystemProxy;
import org.pbls.api.InputException;
import org.pbls.hosting.Console;
import org.pbls.hosting.Server;
import org.pbls.io.files.OutputFile;
import org.pbls.server.DataFolder;

/** The shell and file copying over SSH, by public key only. Relative paths start in the data folder. */
public final class SshFront {
    private static final int HOST_KEY_BITS = 256;

    private final SshServer server;

    private SshFront(SshServer server) {
        this.server = server;
    }

    public static SshFront open(Server.Options options, DataFolder data, Console console, Consumer<String> log) {
        SshServer server = SshServer.setUpDefaultServer();
        server.setHost(options.host());
        server.setPort(options.sshPort());
        server.setKeyPairProvider(hostKey(data.hostKey()));
        server.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE));
        server.setPublickeyAuthenticator(new AuthorizedKeys(data.authorizedKeys(), log));
        server.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
        // People follow runs for hours without a key press. The heartbeat finds the connections that are really dead.
        CoreModuleProperties.IDLE_TIMEOUT.set(server, Duration.ZERO);
        CoreModuleProperties.NIO2_READ_TIMEOUT.set(server, Duration.ZERO);
        CoreModuleProperties.SOCKET_KEEPALIVE.set(server, true);
        server.setShellFactory(channel -> new ShellChannel(console, data.root(), Optional.empty()));
        // OpenSSH's scp speaks SFTP from version 9, and its own protocol before.
        server.setCommandFactory(new ScpCommandFactory.Builder()
                .withFileOpener(new DefaultScpFileOpener() {
                    @Override
                    public Path resolveLocalPath(Session session, FileSystem fileSystem, String commandPath) {
                        return data.root().resolve(commandPath).normalize();
                    }
                })
                .withDelegate((channel, command) -> new ShellChannel(console, data.root(), Optional.of(command)))
                .build());
        server.setSubsystemFactories(List.of(new SftpSubsystemFactory.Builder()
                .withFileSystemAccessor(new SftpFileSystemAccessor() {
                    @Override
                    public Path resolveLocalFilePath(SftpSubsystemProxy subsystem, Path root, String remotePath) {
                        return data.root().resolve(remotePath);
                    }
                })
                .build()));
        try {
            server.start();
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on " + options.host() + ", port " + options.sshPort() + ": " + e.getMessage()
                            + "; see --ssh-port",
                    e);
        }
        return new SshFront(server);
    }

    public int port() {
        return server.getPort();
    }

    public void close() {
        try {
            server.stop(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Made once, in OpenSSH's format. One that cannot be read is never replaced, as every client would take that for an attack. */
    private static KeyPairProvider hostKey(Path file) {
        try {
            if (!Files.exists(file)) {
                ByteArrayOutputStream text = new ByteArrayOutputStream();
                KeyPair fresh = KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, HOST_KEY_BITS);
                OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(fresh, "pbls", null, text);
                OutputFile.replacePrivately(file, text.toString(UTF_8));
            }
            return KeyPairProvider.wrap(
                    new FileKeyPairProvider(file).loadKeys(null).iterator().next());
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw new InputException(file + ": cannot be used as the host key: " + e.getMessage(), e);
        }
    }
}
