package org.pbls.server.http;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Arrays;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.pbls.api.InputException;
import org.pbls.hosting.Server;
import org.pbls.server.Backend;

/** Starts Felix's Jetty, and puts our one servlet on its whiteboard. */
public final class HttpFront {
    private static final String JETTY = "org.apache.felix.http.jetty12";
    private static final String WHITEBOARD = "osgi.http.whiteboard.servlet.";
    private static final int MOST_PARTS = 100;

    /** A longer part goes to the disk. Every part of every upload under way may take this much of the heap. */
    private static final int PART_BYTES_IN_MEMORY = 1 << 11;

    private static final int PATIENT_TICKS = 600;
    private static final long TICK_MILLIS = 50;

    private final Bundle jetty;
    private final EventStreams streams;
    private final String address;

    private HttpFront(Bundle jetty, EventStreams streams, String address) {
        this.jetty = jetty;
        this.streams = streams;
        this.address = address;
    }

    public static HttpFront open(BundleContext context, Server.Options options, Backend backend, String token) {
        requireFree(options);
        // With no Configuration Admin, Jetty's bundle reads the framework's properties, which fall back on the
        // system's.
        System.setProperty("org.apache.felix.http.host", options.host());
        System.setProperty("org.osgi.service.http.port", String.valueOf(options.port()));
        System.setProperty("org.apache.felix.http.jetty.sendServerHeader", "false");
        EventStreams streams = new EventStreams(backend.settings().streams());
        context.registerService(
                Servlet.class,
                new Gate(new Api(backend, streams).routes(), token, backend),
                FrameworkUtil.asDictionary(Map.of(
                        WHITEBOARD + "pattern",
                        "/*",
                        WHITEBOARD + "multipart.enabled",
                        true,
                        WHITEBOARD + "multipart.location",
                        backend.uploads().toString(),
                        WHITEBOARD + "multipart.fileSizeThreshold",
                        PART_BYTES_IN_MEMORY,
                        WHITEBOARD + "multipart.maxRequestSize",
                        backend.settings().uploadBytes(),
                        WHITEBOARD + "multipart.maxFileCount",
                        MOST_PARTS)));
        Bundle jetty = Arrays.stream(context.getBundles())
                .filter(bundle -> JETTY.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        try {
            jetty.start();
            String host = options.host().contains(":") ? "[" + options.host() + "]" : options.host();
            return new HttpFront(jetty, streams, "http://" + host + ":" + awaitPort(context) + "/");
        } catch (BundleException | InvalidSyntaxException | InterruptedException e) {
            throw new IllegalStateException("Jetty cannot be started", e);
        }
    }

    public String address() {
        return address;
    }

    public void close() {
        streams.close();
        try {
            jetty.stop();
        } catch (BundleException e) {
            throw new IllegalStateException("Jetty cannot be stopped", e);
        }
    }

    /** Jetty's bundle would only log that it cannot listen. */
    private static void requireFree(Server.Options options) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(InetAddress.getByName(options.host()), options.port()));
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on " + options.host() + ", port " + options.port() + ": " + e.getMessage()
                            + "; see --host and --port",
                    e);
        }
    }

    private static String awaitPort(BundleContext context) throws InvalidSyntaxException, InterruptedException {
        for (int tick = 0; tick < PATIENT_TICKS; tick++) {
            ServiceReference<?>[] runtimes = context.getAllServiceReferences(
                    "org.osgi.service.servlet.runtime.HttpServiceRuntime", "(osgi.http.endpoint=*)");
            if (runtimes != null
                    && runtimes[0].getProperty("osgi.http.endpoint") instanceof String[] endpoints
                    && endpoints.length > 0) {
                return endpoints[0].replaceFirst(".*:(\\d+)/?$", "$1");
            }
            Thread.sleep(TICK_MILLIS);
        }
        throw new InputException("Jetty did not start listening");
    }
}
