package org.pbls.server.ssh;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.sshd.common.config.keys.AuthorizedKeyEntry;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.server.auth.pubkey.PublickeyAuthenticator;
import org.apache.sshd.server.session.ServerSession;
import org.pbls.io.files.Formats;
import org.pbls.text.TextFiles;

/**
 * Lets in the keys of a file, which is read at each attempt, under any user name. Unlike the library's own, it does not
 * lock everyone out for one bad line, and refuses a key with options, which it could not enforce.
 */
record AuthorizedKeys(Path file, Consumer<String> log) implements PublickeyAuthenticator {
    @Override
    public boolean authenticate(String user, PublicKey offered, ServerSession session) {
        try (Reader text = TextFiles.open(file)) {
            StringWriter all = new StringWriter();
            text.transferTo(all);
            List<String> lines = all.toString().lines().toList();
            return IntStream.range(0, lines.size())
                    .anyMatch(index -> matches(lines.get(index).strip(), index + 1, offered, session));
        } catch (IOException e) {
            log.accept(file + ": cannot be read: " + Formats.reason(e));
            return false;
        }
    }

    private boolean matches(String line, int number, PublicKey offered, ServerSession session) {
        try {
            AuthorizedKeyEntry entry = AuthorizedKeyEntry.parseAuthorizedKeyEntry(line);
            if (entry == null
                    || !KeyUtils.compareKeys(
                            offered, entry.resolvePublicKey(session, PublicKeyEntryResolver.FAILING))) {
                return false;
            }
            if (!entry.getLoginOptions().isEmpty()) {
                log.accept(
                        file + ", line " + number + ": the key is refused, as options such as from= are not supported");
            }
            return entry.getLoginOptions().isEmpty();
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            log.accept(file + ", line " + number + ": this is not a public key");
            return false;
        }
    }
}
