package org.pbls.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.Objects;
import org.pbls.api.solver.Status;
import org.pbls.io.text.Text;
import org.pbls.server.Backend;

/** A few gauges in Prometheus's text format. */
final class Metrics {
    private Metrics() {}

    static void send(Exchange exchange, Backend backend, EventStreams streams) throws IOException {
        StringBuilder text = new StringBuilder(heading("pbls_jobs", "Jobs that have not ended, by state."));
        Arrays.stream(Status.State.values())
                .filter(state -> !state.ended())
                .forEach(state -> text.append("pbls_jobs{state=\"" + Text.lowerCase(state) + "\"} "
                        + backend.jobs().count(state) + "\n"));
        long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(usage -> usage.getUsed())
                .sum();
        Runtime runtime = Runtime.getRuntime();
        text.append(gauge(
                        "pbls_cores",
                        "Search threads that may run at once.",
                        backend.settings().cores()))
                .append(gauge("pbls_event_streams", "Open event streams.", streams.open()))
                .append(gauge(
                        "pbls_disk_free_bytes",
                        "Space left for the data folder.",
                        backend.uploads().toFile().getUsableSpace()))
                .append(gauge(
                        "jvm_heap_used_bytes",
                        "Heap in use, garbage included.",
                        runtime.totalMemory() - runtime.freeMemory()))
                .append(gauge("jvm_heap_live_bytes", "Heap in use after each part's last collection.", live))
                .append(gauge("jvm_heap_max_bytes", "The heap's limit.", runtime.maxMemory()))
                .append(gauge(
                        "jvm_threads_current",
                        "Live threads.",
                        ManagementFactory.getThreadMXBean().getThreadCount()))
                .append(gauge(
                        "process_start_time_seconds",
                        "When the process started.",
                        ManagementFactory.getRuntimeMXBean().getStartTime() / 1000));
        exchange.send(
                200, "text/plain;version=0.0.4;charset=utf-8", text.toString().getBytes(UTF_8));
    }

    private static String gauge(String name, String help, long value) {
        return heading(name, help) + name + " " + value + "\n";
    }

    private static String heading(String name, String help) {
        return "# HELP " + name + " " + help + "\n# TYPE " + name + " gauge\n";
    }
}
