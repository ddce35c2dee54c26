package org.pbls.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The web page's static files, which hold nothing of any job and so need no token. */
final class Page {
    private static final String OWN_FILES_ONLY =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** The viewer runs an exported timetable's script, so it has an origin of its own and cannot reach the token. */
    private static final String SANDBOXED =
            "sandbox allow-scripts; default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; frame-ancestors 'self'";

    private Page() {}

    static List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(
                file("/", "index.html", "text/html", OWN_FILES_ONLY),
                file("/viewer.html", "viewer.html", "text/html", SANDBOXED),
                file("/app.css", "app.css", "text/css", OWN_FILES_ONLY)));
        Stream.of("app", "api", "chart", "dom", "job", "submit")
                .forEach(name -> routes.add(file("/" + name + ".js", name + ".js", "text/javascript", OWN_FILES_ONLY)));
        Stream.of("rooms", "enrolments", "events", "teachers", "week")
                .forEach(table -> routes.add(
                        file("/example/" + table + ".csv", "example/" + table + ".csv", "text/csv", OWN_FILES_ONLY)));
        return routes;
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream("/web/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Route file(String path, String name, String type, String policy) {
        return new Route("GET", path, true, exchange -> {
            exchange.response().setHeader("Content-Security-Policy", policy);
            exchange.send(200, type + ";charset=utf-8", resource(name));
        });
    }
}
