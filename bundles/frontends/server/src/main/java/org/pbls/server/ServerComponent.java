package org.pbls.server;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pbls.api.InputException;
import org.pbls.api.Rule;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Solver;
import org.pbls.hosting.Console;
import org.pbls.hosting.JobQueue;
import org.pbls.hosting.Server;
import org.pbls.io.files.Formats;
import org.pbls.io.memory.Allowance;
import org.pbls.server.http.HttpFront;
import org.pbls.server.jobs.JobStore;
import org.pbls.server.jobs.Jobs;
import org.pbls.server.jobs.Refusal;
import org.pbls.server.jobs.Settings;
import org.pbls.server.ssh.SshFront;
import org.pbls.server.store.Audit;
import org.pbls.server.store.Backup;
import org.pbls.server.store.NativeLibrary;
import org.pbls.server.store.StoreFolder;

/** Puts the server together: its folder, its jobs, and the two ways in. */
@Component
public final class ServerComponent implements Server {
    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<InstanceFormat> instanceFormats = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<TimetableFormat> timetableFormats = new CopyOnWriteArrayList<>();

    @Reference(service = Rule.class, policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<ServiceReference<Rule>> rules = new CopyOnWriteArrayList<>();

    /** The engine may be stopped and started from the shell, and the jobs wait for it. */
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Solver solver;

    private final BundleContext context;
    private final Console console;

    /** Called by Declarative Services. */
    @Activate
    public ServerComponent(BundleContext context, @Reference Console console) {
        this.context = context;
        this.console = console;
    }

    @Override
    public Running start(Options options, Consumer<String> log) {
        Deque<Runnable> undo = new ArrayDeque<>();
        try {
            DataFolder data = DataFolder.open(options.data(), System.getenv("PBLS_TOKEN"));
            undo.push(data::close);
            Settings settings = Settings.in(data.settings(), options.cores());
            long usualAllowance = Allowance.limitTo(settings.fileBytes());
            undo.push(() -> Allowance.limitTo(usualAllowance));
            String token = data.token();
            loadSqlite();
            JobStore store = new JobStore(new StoreFolder(data.root()), this::installH2, log);
            undo.push(store::close);
            Jobs jobs = new Jobs(store, this::solver, this::ruleProviders, settings, log);
            undo.push(jobs::suspend);
            HttpFront http = HttpFront.open(
                    context,
                    options,
                    new Backend(jobs, this::solver, this::formats, settings, data.uploads(), log),
                    token);
            undo.push(http::close);
            SshFront ssh = SshFront.open(options, data, console, log);
            undo.push(ssh::close);
            jobs.begin();
            List<String> greeting = List.of(
                    "The token is " + data.whereIsToken(),
                    "SSH listens on port " + ssh.port() + ", for the keys in " + data.authorizedKeys(),
                    "Serving at " + http.address());
            return new Started(jobs, greeting, List.of(jobs::suspend, ssh::close, http::close), undo);
        } catch (RuntimeException e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    @Override
    public Copied backup(Path data, Path file) {
        DataFolder.requireNotOwn(data, file);
        loadSqlite();
        Audit audit = Backup.of(new StoreFolder(data), file);
        return new Copied(audit.jobs(), audit.lastJob(), file.toFile().length());
    }

    /** Within the framework's folder, which a later start removes if this process is killed meanwhile. */
    private void loadSqlite() {
        NativeLibrary.load(context.getDataFile("sqlite").toPath());
    }

    /** This bundle imports H2's packages dynamically, and so finds them from then on. */
    private void installH2() {
        Path jar = Path.of(context.getProperty("pbls.distribution"), "lib", "migration", "h2.jar");
        try {
            context.installBundle("reference:" + jar.toUri());
        } catch (BundleException e) {
            throw new InputException(jar + " is needed to migrate release 1's store; unpack or build pbls again", e);
        }
    }

    private Solver solver() {
        Solver present = solver;
        if (present == null) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "the engine bundle is not running").asInput();
        }
        return present;
    }

    /** Only the services show an update that keeps its version, and only the engine knows which of them it has taken up. */
    private List<?> ruleProviders() {
        Solver present = solver;
        return List.of(
                List.copyOf(rules),
                present == null
                        ? List.of()
                        : present.components().stream()
                                .filter(component -> component.role() == ComponentInfo.Role.RULE)
                                .toList());
    }

    private Formats formats() {
        return new Formats(List.copyOf(instanceFormats), List.copyOf(timetableFormats), note -> {});
    }

    /** Each step may be run twice. */
    private record Started(JobQueue jobs, List<String> greeting, List<Runnable> toSuspend, Deque<Runnable> toClose)
            implements Running {
        @Override
        public void suspend() {
            toSuspend.forEach(Runnable::run);
        }

        @Override
        public void close() {
            toClose.forEach(Runnable::run);
        }
    }
}
