package org.pbls.shell.plugins;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbls.api.InputException;
import org.pbls.api.Rule;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Request;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseReader;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.probe.Findings;
import org.pbls.probe.Probe;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.Completion;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Test a component on its own.",
        description = "Runs it in assert mode, and reports malformed moves, dependence on anything but its seed,"
                + " allocation and speed. A rule is probed alone, with the uses that --rule gives it or with no arguments."
                + " The exit code is 3 if it has a fault.",
        footer = "probe ns1 instances/pbls-medium.tim")
public final class ProbeCommand implements Command {
    /** Less than this is the probe's own noise, or buffers that grow once. */
    private static final double NOTABLE_BYTES = 1;

    @Parameters(index = "0", paramLabel = Completion.COMPONENT, description = "The component's name.")
    String name = "";

    @Parameters(index = "1", paramLabel = "INSTANCE", description = "The instance file.")
    Path file = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
    long seed = 1;

    @Option(names = "--time", paramLabel = "TIME", description = "How long to measure its speed (default 1s).")
    Duration time = Duration.ofSeconds(1);

    @Mixin
    DeclaredOptions options = new DeclaredOptions(Occasion.READING, Occasion.SCORING).and(Options.SET);

    @Override
    public Report run(Invocation invocation, Services services) {
        Findings findings = new ComponentLookup(services.context(), services.solver())
                .with(name, component -> probe(component, invocation, services));
        ComponentInfo.Role role = services.solver().components().stream()
                .filter(info -> info.name().equals(name) && !info.shadowed())
                .map(ComponentInfo::role)
                .findFirst()
                .orElse(null);
        boolean rule = role == ComponentInfo.Role.RULE;
        long moves = findings.moves();
        Table table = new Table("lr").row("Moves checked", moves);
        if (rule) {
            table.row("  after which it cost something", Text.share(findings.costly(), moves));
        } else {
            table.row("  empty", Text.share(findings.empty(), moves))
                    .row("  infeasible", Text.share(findings.infeasible(), moves))
                    .row("  accepted", Text.share(findings.accepted(), moves))
                    .row("  malformed", findings.malformed())
                    .row("Same moves with the same seed", findings.repeatable() ? "yes" : "no");
        }
        if (findings.movesPerSecond() > 0) {
            table.row("Bytes allocated per move", Text.decimal(findings.bytesPerMove(), 1))
                    .row("Moves per second", Text.count(findings.movesPerSecond()));
        }
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        findings.faults().forEach(fault -> lines.add("Fault: " + fault));
        if (findings.faults().isEmpty()) {
            lines.add(name + " has no faults"
                    + (findings.bytesPerMove() < NOTABLE_BYTES ? "." : ", but allocating slows it down."));
            if (role == ComponentInfo.Role.SEARCH || role == ComponentInfo.Role.CONTROLLER) {
                lines.add(
                        "It ran with plain stand-ins for the other components, and one neighbourhood; solve tests the rest.");
            }
            if (rule && findings.costly() == 0) {
                lines.add("The rule " + name
                        + " never cost anything here. Try another instance, or other arguments with --rule.");
            }
        }
        Figures figures = new Figures()
                .put("name", name)
                .put("faults", findings.faults())
                .put("moves", moves)
                .put("empty", findings.empty())
                .put("infeasible", findings.infeasible())
                .put("accepted", findings.accepted())
                .put("malformed", findings.malformed())
                .put("costly", rule ? findings.costly() : null)
                .put("repeatable", findings.repeatable())
                .put("bytesPerMove", findings.bytesPerMove())
                .put("movesPerSecond", findings.movesPerSecond());
        return new Report(lines, figures, findings.faults().isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE);
    }

    private Findings probe(Object component, Invocation invocation, Services services) {
        OptionValues values = options.values();
        org.pbls.api.Parameters parameters = org.pbls.api.Parameters.of(settings(values, services));
        Instance read = values.appliedTo(services.formats(invocation)).readInstance(file);
        Instance instance =
                component instanceof Rule ? withOwnUses(read, values) : values.appliedTo(read, services.scoring());
        // The probe writes no file, so unlike other commands it is safe to interrupt.
        invocation.interruptOnStop(Thread.currentThread());
        try {
            return component instanceof Rule rule
                    ? Probe.rule(name, rule, instance, seed, time)
                    : Probe.run(component, parameters, instance, seed, time);
        } catch (InterruptedException e) {
            throw new InputException("the probe of " + name + " was stopped", e);
        } finally {
            invocation.interruptOnStop(null);
        }
    }

    /** Returns the component's values by parameter, checked as those of a run are. */
    private Map<String, String> settings(OptionValues values, Services services) {
        Map<String, String> settings = new HashMap<>();
        values.get(Options.SET).orElse(Map.of()).forEach((key, typed) -> {
            Map<String, String> checked = services.solver()
                    .resolve(Request.builder().set(key, typed).build())
                    .settings();
            if (!key.startsWith(name + ".")) {
                throw new InputException(
                        key + ": " + name + " is probed on its own, so only its parameters can be set");
            }
            settings.put(key.substring(name.length() + 1), checked.getOrDefault(key, typed));
        });
        return settings;
    }

    /** It is left to the probe to bind them, as a fault in that is a finding. */
    private Instance withOwnUses(Instance instance, OptionValues values) {
        List<Statement> uses = values.get(Options.RULE).orElse(List.of());
        if (values.has(Options.WEIGHTS)
                || uses.stream().anyMatch(use -> !use.rule().equals(name))) {
            throw new InputException(
                    "the rule " + name + " is probed on its own, with no --weights and no other --rule");
        }
        return UseReader.adding(instance, uses, "");
    }
}
