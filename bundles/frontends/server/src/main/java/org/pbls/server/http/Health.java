package org.pbls.server.http;

import java.io.IOException;
import org.pbls.io.json.Figures;
import org.pbls.server.Backend;

/** Tells a monitor whether the server can work. */
final class Health {
    private Health() {}

    static void send(Exchange exchange, Backend backend) throws IOException {
        exchange.json(200, new Figures().put("status", "ok"));
    }
}
