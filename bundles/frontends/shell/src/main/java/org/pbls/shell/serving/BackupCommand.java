package org.pbls.shell.serving;

import java.nio.file.Path;
import java.util.List;
import org.pbls.hosting.Server;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Copy a server's jobs into one file, also while it runs.",
        description = "The copy is checked, and only its owner may read it. To restore it, stop the server, delete any"
                + " jobs.db-journal in the data folder, and put the copy there as jobs.db.",
        footer = "backup --data /var/lib/pbls jobs-monday.db")
public final class BackupCommand implements Command {
    @Option(names = "--data", paramLabel = "DIR", description = "The server's data folder (default pbls-data).")
    Path data = ServeCommand.USUAL_DATA;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Where the copy goes; a file that is there is replaced.")
    Path file = Path.of("");

    @Override
    public Report run(Invocation invocation, Services services) {
        Server.Copied copied = ServerBundles.load(services).backup(data, file);
        return new Report(
                List.of("Copied " + Text.plural(copied.jobs(), "job") + " to " + file + ", and checked the copy."),
                new Figures()
                        .put("file", file.toString())
                        .put("jobs", copied.jobs())
                        .put("lastJob", copied.lastJob())
                        .put("bytes", copied.bytes()),
                ExitCode.DONE);
    }
}
