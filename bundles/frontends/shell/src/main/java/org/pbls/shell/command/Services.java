package org.pbls.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pbls.api.InputException;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.catalogue.Catalogue;
import org.pbls.catalogue.Published;
import org.pbls.generator.Generator;
import org.pbls.hosting.JobQueue;
import org.pbls.io.files.Formats;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Instance;
import org.pbls.shell.background.BackgroundRuns;
import org.pbls.shell.background.Notices;
import org.pbls.shell.deploy.Deployments;

/** What commands call. All of it may come and go, and the shell stays up. */
@Component(service = Services.class)
public final class Services {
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

    public List<Run> runs() {
        return jobs().map(JobQueue::recent).orElseGet(() -> solver == null ? List.of() : solver().runs());
    }

    public Optional<Solver> solverIfRunning() {
        return Optional.ofNullable(solver);
    }

    public Solver solver() {
        return present(solver, "engine");
    }

    public Scoring scoring() {
        return new Scoring(this::solver);
    }

    public Generator generator() {
        return present(generator, "generator");
    }

    /** Commands do without it, and then leave the published results out. */
    public Optional<Catalogue> catalogue() {
        return Optional.ofNullable(catalogue);
    }

    public Optional<Published> published(Instance instance) {
        return catalogue().flatMap(known -> known.find(instance)).map(Published::new);
    }

    /** What the formats have to say of a file goes to the user. */
    public Formats formats(Invocation invocation) {
        return new Formats(List.copyOf(instanceFormats), List.copyOf(timetableFormats), invocation::noteOnFile);
    }

    private static <T> T present(@Nullable T service, String bundle) {
        if (service == null) {
            throw new InputException("the " + bundle + " bundle is not running; find it with lb, and start it");
        }
        return service;
    }
}
