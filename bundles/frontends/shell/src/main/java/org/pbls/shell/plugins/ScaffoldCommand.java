package org.pbls.shell.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import org.pbls.shell.scaffold.Scaffold;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Write a Maven project for a new component.",
        description = "The project has a working example and a test. mvn package builds its bundle.",
        footer = "scaffold neighbourhood hop my-hop")
public final class ScaffoldCommand implements Command {
    @Parameters(index = "0", paramLabel = "KIND", description = "neighbourhood, search, controller or rule.")
    Scaffold.Kind kind = Scaffold.Kind.NEIGHBOURHOOD;

    @Parameters(index = "1", paramLabel = "NAME", description = "Its name: lower-case letters, digits and hyphens.")
    String name = "";

    @Parameters(index = "2", paramLabel = "DIR", description = "A new or empty folder.")
    Path folder = Path.of("");

    @Override
    public Report run(Invocation invocation, Services services) {
        Scaffold scaffold = new Scaffold(kind, name);
        try {
            Scaffold.requireVacant(folder);
            scaffold.writeTo(folder, services.distribution());
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be written: " + Formats.reason(e), e);
        }
        if (services.solver().components().stream()
                .anyMatch(other -> other.name().equals(name))) {
            invocation.complain("there is a component " + name + " already; once deployed, yours will replace it");
        }
        Path source = folder.resolve(scaffold.source());
        Path jar = folder.resolve(scaffold.jar());
        String deploy = services.deployments.folder();
        List<String> lines = List.of(
                "Wrote " + source,
                "Build it with mvn package in " + folder + ", and copy " + jar + " into the folder " + deploy
                        + (Files.isDirectory(Path.of(deploy)) ? "" : ", which you must make first"));
        Figures figures = new Figures().put("source", source.toString()).put("jar", jar.toString());
        return new Report(lines, figures, ExitCode.DONE);
    }
}
