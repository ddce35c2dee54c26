package org.pbls.shell.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.catalogue.Catalogue;
import org.pbls.generator.Generator;
import org.pbls.hosting.JobQueue;
import org.pbls.io.files.Formats;
import org.pbls.model.Instance;
import org.pbls.shell.background.BackgroundRuns;
import org.pbls.shell.background.Notices;
import org.pbls.shell.deploy.Deployments;

/** What commands call. All of it may come and go, and the shell stays up. */
@Component(service = Services.class)
public final class Services {
    /** The bundles besides its components that a run's result depends on. */
    private static final Set<String> CORE = Set.of("org.pbls.model", "org.pbls.engine");

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Solver solver;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Generator generator;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Catalogue catalogue;

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<InstanceFormat> instanceFormats = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<TimetableFormat> timetableFormats = new CopyOnWriteArrayList<>();

    public final BackgroundRuns background;
    public final Deployments deployments;
    public final Notices notices;

    private final BundleContext context;
    private volatile @Nullable JobQueue jobs;

    /** Called by Declarative Services. */
    @Activate
    public Services(
            BundleContext context,
            @Reference BackgroundRuns background,
            @Reference Deployments deployments,
            @Reference Notices notices) {
        this.context = context;
        this.notices = notices;
        this.background = background;
        this.deployments = deployments;
    }

    /** Applies an action to the service of the component that runs would use under a name. */
    public <T> T withComponent(String name, Function<Object, T> action) {
        List<ComponentInfo> components = solver().components();
        ServiceReference<?> reference = components.stream()
                .filter(info -> info.name().equals(name) && !info.shadowed())
                .flatMap(info -> servicesOf(info.bundleId()))
                .filter(candidate -> name.equals(candidate.getProperty("pbls.name")))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "component",
                        name,
                        components.stream().map(ComponentInfo::name).toList()));
        try {
            return action.apply(present(context.getService(reference), name));
        } finally {
            context.ungetService(reference);
        }
    }

    private Stream<ServiceReference<?>> servicesOf(long bundleId) {
        Bundle bundle = context.getBundle(bundleId);
        ServiceReference<?>[] registered = bundle == null ? null : bundle.getRegisteredServices();
        return registered == null ? Stream.empty() : Stream.of(registered);
    }

    /** Says for each of some components which build of which bundle it comes from. */
    public Map<String, String> bundlesOf(Collection<String> names) {
        Map<String, String> bundles = new TreeMap<>();
        List<ComponentInfo> components = solver().components();
        for (Bundle bundle : context.getBundles()) {
            if (CORE.contains(String.valueOf(bundle.getSymbolicName()))) {
                bundles.put(bundle.getSymbolicName(), BundleStamp.of(bundle));
            }
        }
        for (String name : names.stream().filter(each -> !CORE.contains(each)).toList()) {
            Bundle bundle = components.stream()
                    .filter(info -> info.name().equals(name) && !info.shadowed())
                    .map(info -> context.getBundle(info.bundleId()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "the component " + name + " is not running; deploy or start its bundle"));
            bundles.put(name, BundleStamp.of(bundle));
        }
        return bundles;
    }

    /** Returns the folder of this pbls, with bin and lib. */
    public Path distribution() {
        String folder = context.getProperty("pbls.distribution");
        if (folder == null) {
            throw new InputException("this needs a pbls that was started by its own launcher");
        }
        return Path.of(folder);
    }

    public BundleContext context() {
        return context;
    }

    /** While pbls is serving, the commands' runs are the server's jobs. */
    public void useJobs(@Nullable JobQueue queue) {
        jobs = queue;
    }

    public Optional<JobQueue> jobs() {
        return Optional.ofNullable(jobs);
    }

    public Run start(Instance instance, Request request) {
        return jobs().map(queue -> queue.submit(instance, request)).orElseGet(() -> solver().start(instance, request));
    }

    public List<Run> runs() {
        return jobs().map(JobQueue::recent).orElseGet(() -> solver == null ? List.of() : solver().runs());
    }

    public Optional<Solver> solverIfRunning() {
        return Optional.ofNullable(solver);
    }

    public Solver solver() {
        return present(solver, "engine");
    }

    public Generator generator() {
        return present(generator, "generator");
    }

    /** Commands do without it, and then leave the published results out. */
    public Optional<Catalogue> catalogue() {
        return Optional.ofNullable(catalogue);
    }

    /** What the formats have to say of a file goes to the user. */
    public Formats formats(Invocation invocation) {
        return new Formats(
                List.copyOf(instanceFormats),
                List.copyOf(timetableFormats),
                note -> invocation.complain("note: " + note));
    }

    private static <T> T present(@Nullable T service, String bundle) {
        if (service == null) {
            throw new InputException("the " + bundle + " bundle is not running; find it with lb, and start it");
        }
        return service;
    }
}
