package org.pbls.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The web page's static files, which hold nothing of any job and so need no token. */
final class Page {
    private static final String OWN_FILES_ONLY =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final List<String> SCRIPTS = List.of(
            "api",
            "app",
            "board",
            "changes",
            "chart",
            "controls",
            "dom",
            "download",
            "drag",
            "grid",
            "hand",
            "home",
            "job",
            "picker",
            "rules",
            "solver",
            "state",
            "upload",
            "verdict");

    private Page() {}

    static List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(file("/", "index.html", "text/html")));
        Stream.of("app", "grid").forEach(name -> routes.add(file("/" + name + ".css", name + ".css", "text/css")));
        SCRIPTS.forEach(name -> routes.add(file("/" + name + ".js", name + ".js", "text/javascript")));
        // Release 1 served these, and routes stay.
        Stream.of("rooms", "enrolments", "events", "teachers", "week")
                .forEach(table ->
                        routes.add(file("/example/" + table + ".csv", "example/" + table + ".csv", "text/csv")));
        return routes;
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream("/web/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Route file(String path, String name, String type) {
        return new Route("GET", path, true, exchange -> {
            exchange.response().setHeader("Content-Security-Policy", OWN_FILES_ONLY);
            exchange.send(200, type + ";charset=utf-8", resource(name));
        });
    }
}
