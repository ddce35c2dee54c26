package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.io.memory.TooLarge;
import org.pbls.io.options.Naming;
import org.pbls.model.RuleFault;
import org.pbls.model.Use;
import org.pbls.server.Backend;
import org.pbls.server.jobs.Refusal;

/**
 * Every request comes through here: the token is checked, the route found, and any failure turned into a problem.
 *
 * <p>The token is only ever taken from the Authorization header. No browser adds that by itself, and none lets another
 * site set it, as we answer no CORS request. So another site can make a browser send nothing that counts.
 */
final class Gate extends HttpServlet {
    private static final String BEARER = "Bearer ";

    private static final long MOST_DRAINED = 1L << 30;

    private final List<Route> routes;
    private final byte[] tokenHash;
    private final Backend backend;

    Gate(List<Route> routes, String token, Backend backend) {
        this.routes = routes;
        this.backend = backend;
        tokenHash = hash(token);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox");
        Exchange exchange = new Exchange(request, response, "");
        try {
            dispatch(exchange, Objects.requireNonNullElse(request.getPathInfo(), "/"));
        } catch (InputException e) {
            if (request.getHeader("Transfer-Encoding") != null) {
                // Jetty drops a connection whose body it gave up on, and the client must not send more on it.
                response.setHeader("Connection", "close");
            }
            String message = String.valueOf(e.getMessage());
            // Formats word their errors for the shell. The server's own refusals name no flag, and have users' names in
            // them.
            exchange.problem(
                    statusOf(e, response),
                    e.getCause() instanceof Refusal ? message : Naming.FIELDS.reword(message),
                    e.problems());
            drain(exchange);
        } catch (RuleFault | Use.Refusal e) {
            exchange.problem(400, String.valueOf(e.getMessage()), List.of());
        } catch (OutOfMemoryError | InterruptedException e) {
            exchange.problem(503, "the server is out of memory or stopping", List.of());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            StackTraceElement[] frames = e.getStackTrace();
            backend.log()
                    .accept("a request failed through a fault of our own: " + e
                            + (frames.length == 0 ? "" : " at " + frames[0]));
            exchange.problem(500, "the server failed through a fault of its own; its log says more", List.of());
        }
    }

    private void dispatch(Exchange exchange, String path) throws IOException, InterruptedException {
        HttpServletRequest request = exchange.request();
        String method = request.getMethod().equals("HEAD") && !path.endsWith("/events") ? "GET" : request.getMethod();
        List<Route> here =
                routes.stream().filter(route -> route.match(path).isPresent()).toList();
        Optional<Route> route =
                here.stream().filter(each -> each.method().equals(method)).findFirst();
        if (route.filter(Route::open).isEmpty() && !hasToken(request)) {
            exchange.response().setHeader("WWW-Authenticate", "Bearer");
            exchange.problem(401, "send the server's token, as in Authorization: Bearer TOKEN", List.of());
        } else if (here.isEmpty()) {
            exchange.problem(404, "there is no such route; see /api/v1/openapi.json", List.of());
        } else if (route.isEmpty()) {
            exchange.response()
                    .setHeader("Allow", here.stream().map(Route::method).collect(Collectors.joining(", ")));
            exchange.problem(405, "this route does not take that method", List.of());
        } else if (request.getContentLengthLong() > backend.settings().uploadBytes()) {
            throw Upload.tooLarge(backend.settings());
        } else {
            route.get()
                    .handler()
                    .handle(new Exchange(
                            request,
                            exchange.response(),
                            route.get().match(path).orElseThrow()));
        }
    }

    /**
     * Many clients read no answer until they have sent their whole body, and would see only a broken connection. One that
     * asked before sending has sent none.
     */
    private void drain(Exchange exchange) throws IOException {
        exchange.response().flushBuffer();
        if (exchange.request().getHeader("Expect") == null) {
            try {
                exchange.request().getInputStream().skipNBytes(MOST_DRAINED);
            } catch (IOException | IllegalStateException endOfBody) {
                // There was no more, or it has been read already.
            }
        }
    }

    /** Hashes are compared, in constant time, so that not even the token's length shows. */
    private boolean hasToken(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        return header != null
                && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        tokenHash, hash(header.substring(BEARER.length()).strip()));
    }

    private static int statusOf(InputException failure, HttpServletResponse response) {
        if (!(failure.getCause() instanceof Refusal refusal)) {
            return TooLarge.caused(failure) ? 413 : 400;
        }
        if (refusal.kind() == Refusal.Kind.BUSY) {
            response.setHeader("Retry-After", "10");
        }
        return switch (refusal.kind()) {
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case BUSY -> 429;
            case UNAVAILABLE -> 503;
        };
    }

    private static byte[] hash(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
