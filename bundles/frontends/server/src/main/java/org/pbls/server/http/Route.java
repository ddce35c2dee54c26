package org.pbls.server.http;

import java.io.IOException;
import java.util.Optional;

/**
 * One operation of the API.
 *
 * @param method such as GET
 * @param path as in the OpenAPI file, with {@code {id}} for a job's number
 * @param open whether it needs no token
 * @param handler what answers it
 */
record Route(String method, String path, boolean open, Handler handler) {
    private static final String ID = "{id}";

    interface Handler {
        void handle(Exchange exchange) throws IOException, InterruptedException;
    }

    /** Returns what stands for the job's number, or an empty text, if a requested path is this route's. */
    Optional<String> match(String requested) {
        int at = path.indexOf(ID);
        if (at < 0) {
            return path.equals(requested) ? Optional.of("") : Optional.empty();
        }
        String after = path.substring(at + ID.length());
        boolean fits = requested.length() > at + after.length()
                && requested.startsWith(path.substring(0, at))
                && requested.endsWith(after);
        return Optional.of(requested)
                .filter(all -> fits)
                .map(all -> all.substring(at, all.length() - after.length()))
                .filter(id -> !id.contains("/"));
    }
}
