package org.pbls.server.http;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.pbls.io.json.Figures;
import org.pbls.server.Backend;

/** Tells a monitor whether the server can work. */
final class Health {
    private Health() {}

    static void send(Exchange exchange, Backend backend) throws IOException {
        Optional<String> trouble = backend.jobs().trouble().or(() -> diskTrouble(backend));
        if (trouble.isPresent()) {
            exchange.problem(503, trouble.get(), List.of());
        } else {
            exchange.json(200, new Figures().put("status", "ok"));
        }
    }

    /** The store may still work, but no upload is taken. */
    private static Optional<String> diskTrouble(Backend backend) {
        return backend.uploads().toFile().getUsableSpace() < DiskRoom.RESERVE_BYTES
                ? Optional.of("the server's disk is nearly full, or its folder for uploads is gone")
                : Optional.empty();
    }
}
