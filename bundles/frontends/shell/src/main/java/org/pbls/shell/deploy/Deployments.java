package org.pbls.shell.deploy;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.pbls.shell.background.Notices;

/** Watches the user's bundles, deployed or installed by hand, and tells when one starts or is of no use. Thread-safe. */
@Component(service = Deployments.class, immediate = true)
public final class Deployments {
    private static final int POLL_MILLIS = 200;

    /** A jar that is being copied, or a bundle being updated, looks broken for a moment. */
    private static final int POLLS_TO_CONFIRM = 4;

    private record Checked(String stamp, Optional<String> fault) {}

    private final Map<File, Checked> checked = new ConcurrentHashMap<>();
    private final BundleContext context;
    private final Notices notices;
    private final BundleCheck bundleCheck;
    private final File folder;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "pbls deployments");
        thread.setDaemon(true);
        return thread;
    });

    /** For how many polls in a row each problem has been there. */
    private Map<Problem, Integer> ages = Map.of();

    /** When each running bundle was last changed, by its id. */
    private Map<Long, Long> started = Map.of();

    private boolean failing;

    /** Called by Declarative Services. */
    @Activate
    public Deployments(BundleContext context, @Reference Notices notices, @Reference ServiceComponentRuntime runtime) {
        this.context = context;
        this.notices = notices;
        bundleCheck =
                new BundleCheck(context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class), runtime);
        folder = new File(Objects.requireNonNullElse(context.getProperty("pbls.deploy"), "deploy"));
    }

    /** Tells of the problems that are there now, and from then on of each change. Call it once all has started. */
    @SuppressWarnings("FutureReturnValueIgnored") // the timer ends with this component
    public synchronized void watch() {
        started = running();
        ages = problems().stream()
                .collect(Collectors.toMap(problem -> problem, problem -> POLLS_TO_CONFIRM, Math::max));
        ages.keySet().stream().map(Problem::toString).sorted().forEach(notices::post);
        timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Deactivate
    void deactivate() {
        timer.shutdownNow();
    }

    /** Returns the deploy folder, which need not exist. */
    public String folder() {
        return folder.getPath();
    }

    /** Returns what is wrong now. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        File[] jars = folder.listFiles((parent, name) -> name.endsWith(".jar"));
        checked.keySet().retainAll(jars == null ? List.of() : List.of(jars));
        Arrays.stream(jars == null ? new File[0] : jars)
                .sorted()
                .forEach(jar -> faultOf(jar).ifPresent(cause -> problems.add(new Problem(jar.getName(), cause))));
        for (Bundle bundle : usersBundles()) {
            bundleCheck.faultOf(bundle).ifPresent(cause -> problems.add(new Problem(jarOf(bundle), cause)));
        }
        return problems;
    }

    /** A server polls for months, so a jar is opened again only when it has changed. */
    private Optional<String> faultOf(File jar) {
        String stamp = jar.length() + " " + jar.lastModified() + " " + jar.canRead();
        return checked.compute(
                        jar,
                        (key, old) -> old != null && old.stamp.equals(stamp)
                                ? old
                                : new Checked(stamp, JarCheck.faultOf(jar)))
                .fault;
    }

    /** An executor would drop a task that throws, and nobody would hear of a bad jar again. */
    private synchronized void poll() {
        try {
            tellOfChanges();
            failing = false;
        } catch (RuntimeException | Error e) {
            if (!failing && !timer.isShutdown()) {
                failing = true;
                notices.post("the deploy folder could not be checked, and is tried again: " + e);
            }
        }
    }

    private void tellOfChanges() {
        Map<Problem, Integer> next = new HashMap<>();
        for (Problem problem : problems()) {
            int age = ages.getOrDefault(problem, 0) + 1;
            next.put(problem, Math.min(age, POLLS_TO_CONFIRM));
            if (age == POLLS_TO_CONFIRM) {
                notices.post(problem.toString());
            }
        }
        ages = next;
        Map<Long, Long> now = running();
        for (Bundle bundle : usersBundles()) {
            Long changed = now.get(bundle.getBundleId());
            if (changed != null && !changed.equals(started.get(bundle.getBundleId()))) {
                notices.post(jarOf(bundle) + " started as bundle " + bundle.getBundleId());
            }
        }
        started = now;
    }

    private Map<Long, Long> running() {
        return usersBundles().stream()
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .collect(Collectors.toMap(Bundle::getBundleId, Bundle::getLastModified));
    }

    /** The launcher installs the built-in bundles by reference. */
    private List<Bundle> usersBundles() {
        return Arrays.stream(context.getBundles())
                .filter(bundle ->
                        bundle.getBundleId() != 0 && !bundle.getLocation().startsWith("reference:"))
                .toList();
    }

    private static String jarOf(Bundle bundle) {
        String name = bundle.getLocation().substring(bundle.getLocation().lastIndexOf('/') + 1);
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }
}
