package org.pbls.shell.serving;

import java.nio.file.Path;
import java.util.List;
import org.pbls.api.InputException;
import org.pbls.hosting.Server;
import org.pbls.io.json.Figures;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "Run as a server: durable jobs, HTTP, a web page and this shell over SSH.",
        description = "Runs until SIGTERM or Ctrl-C. Jobs that are running then go on after the next start.",
        footer = "serve --data /var/lib/pbls")
public final class ServeCommand implements Command {
    static final Path USUAL_DATA = Path.of("pbls-data");

    private static final int HIGHEST_PORT = 65_535;
    private static final long TICK_MILLIS = 100;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder for jobs, keys and bundles (default pbls-data).")
    Path data = USUAL_DATA;

    @Option(names = "--port", paramLabel = "N", description = "For HTTP (default 8080); 0 takes a free one.")
    int port = 8080;

    @Option(names = "--ssh-port", paramLabel = "N", description = "For SSH (default 2222); 0 takes a free one.")
    int sshPort = 2222;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default 127.0.0.1).")
    String host = "127.0.0.1";

    @Option(names = "--cores", paramLabel = "N", description = "Search threads to run at once (default: the cores).")
    int cores = Runtime.getRuntime().availableProcessors();

    @Override
    public Report run(Invocation invocation, Services services) {
        if (Math.min(port, sshPort) < 0 || Math.max(port, sshPort) > HIGHEST_PORT || cores < 1) {
            throw new InputException("a port is 0 to " + HIGHEST_PORT + ", and --cores is at least 1");
        }
        if (services.jobs().isPresent()) {
            throw new InputException("this pbls is serving already");
        }
        Server.Options options = new Server.Options(data.toAbsolutePath().normalize(), host, port, sshPort, cores);
        try (Server.Running server = ServerBundles.load(services).start(options, invocation::complain)) {
            Runnable stopShowing = services.notices.showIn(invocation::note);
            services.useJobs(server.jobs());
            try {
                server.greeting().forEach(invocation::note);
                invocation.note("Bundles are deployed from " + services.deployments.folder());
                awaitStop(invocation);
            } finally {
                server.suspend();
                services.useJobs(null);
                stopShowing.run();
            }
        }
        return new Report(
                List.of("Stopped. Unfinished jobs go on at the next start."),
                new Figures().put("data", data.toString()),
                ExitCode.DONE);
    }

    private static void awaitStop(Invocation invocation) {
        try {
            while (!invocation.stopRequested()) {
                Thread.sleep(TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            invocation.requestStop();
        }
    }
}
