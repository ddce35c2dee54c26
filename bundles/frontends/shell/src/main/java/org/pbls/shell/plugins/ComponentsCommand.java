package org.pbls.shell.plugins;

import java.util.ArrayList;
import java.util.List;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Solver;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import org.pbls.shell.deploy.Problem;
import picocli.CommandLine;

@CommandLine.Command(
        header = "List the components and their parameters.",
        description = "These are the names that solve's options take, deployed bundles included.",
        footer = "components --json")
public final class ComponentsCommand implements Command {
    @Override
    public Report run(Invocation invocation, Services services) {
        Solver solver = services.solver();
        List<ComponentInfo> components = solver.components();
        List<String> lines = new ArrayList<>();
        Table table = new Table("llll").row("NAME", "ROLE", "BUNDLE", "DESCRIPTION");
        Table parameters = new Table("lllll").row("PARAMETER", "TYPE", "DEFAULT", "ALLOWED", "DESCRIPTION");
        for (ComponentInfo component : components) {
            table.row(
                    component.name(),
                    Text.lowerCase(component.role()),
                    component.bundle() + " " + component.version(),
                    (component.shadowed() ? "(not used: another has its name) " : "") + component.description());
            if (!component.shadowed()) {
                for (ComponentInfo.Parameter p : component.parameters()) {
                    parameters.row(
                            component.name() + "." + p.name(),
                            p.type(),
                            p.defaultValue(),
                            p.allowed(),
                            p.description());
                }
            }
        }
        lines.addAll(table.lines());
        lines.add("");
        lines.addAll(parameters.lines());
        lines.add("");
        lines.add("Presets: " + String.join(", ", solver.presets()));
        List<Problem> problems = services.deployments.problems();
        if (!problems.isEmpty()) {
            lines.add("");
            problems.forEach(problem -> lines.add(problem.toString()));
        }
        Figures figures = new Figures()
                .put("components", components.stream().map(RunFigures::of).toList())
                .put("presets", solver.presets())
                .put(
                        "problems",
                        problems.stream()
                                .map(problem ->
                                        new Figures().put("jar", problem.jar()).put("cause", problem.cause()))
                                .toList());
        return new Report(lines, figures, ExitCode.DONE);
    }
}
