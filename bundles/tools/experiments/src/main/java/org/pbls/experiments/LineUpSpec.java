package org.pbls.experiments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.io.options.Naming;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;

/** A named line-up as the user gave it, by options or in an experiment file. */
public final class LineUpSpec {
    private final String name;
    private final OptionValues options = new OptionValues(Naming.FLAGS);

    /** An outside program's command, or nothing for our own solver. */
    private List<String> command = List.of();

    /** Where that program is started. */
    private final Path folder;

    public LineUpSpec(String name, Path folder) {
        if (name.isBlank()) {
            throw new InputException("a line-up needs a name");
        }
        this.name = name.strip();
        this.folder = folder.toAbsolutePath();
    }

    public String name() {
        return name;
    }

    /** Returns its own options, for the caller to fill in. */
    public OptionValues options() {
        return options;
    }

    public void useProgram(List<String> words) {
        command = List.copyOf(words);
    }

    List<String> command() {
        return command;
    }

    /** Fills in everything that is left open, so that the experiment means the same later and on other machines. */
    public Contender resolve(OptionValues common, Duration grace, BundleStamps stamps) {
        return blaming(() -> {
            if (options.has(Options.SEED)) {
                throw new InputException("--seed is for the whole experiment");
            }
            OptionValues all = new OptionValues(Naming.FLAGS)
                    .put(Options.THREADS, List.of("1"))
                    .overrideWith(common)
                    .overrideWith(options);
            if (all.has(Options.ENDLESS)) {
                throw new InputException("an experiment's runs must end, so --endless cannot be used");
            }
            return command.isEmpty() ? solver(all.request().build(), stamps) : program(all, grace);
        });
    }

    private Contender solver(Request asked, BundleStamps stamps) {
        Request resolved = stamps.solver().resolve(asked);
        List<ComponentInfo> components = stamps.solver().components();
        Request request = resolved.toBuilder()
                .neighbourhoods(
                        expand(resolved.neighbourhoods().orElseThrow(), ComponentInfo.Role.NEIGHBOURHOOD, components))
                .shakes(expand(resolved.shakes().orElseThrow(), ComponentInfo.Role.SHAKE, components))
                .build();
        return new Contender(name, request, stamps.of(Contender.componentsOf(request)), null);
    }

    private Contender program(OptionValues all, Duration grace) {
        Duration time = all.get(Options.TIME)
                .orElseThrow(() -> new InputException("an outside program needs --time, as its limit"));
        Program program = new Program(command, folder.toString(), (double) grace.toMillis() / 1000);
        return new Contender(name, all.request().budget(Budget.ofTime(time)).build(), Map.of(), program);
    }

    private static List<String> expand(List<String> names, ComponentInfo.Role role, List<ComponentInfo> components) {
        return names.stream()
                .flatMap(name -> name.equals(LineUp.ALL)
                        ? components.stream()
                                .filter(info -> info.role() == role)
                                .map(ComponentInfo::name)
                        : Stream.of(name))
                .distinct()
                .toList();
    }

    /** Takes a step, and names this line-up in its errors. */
    public <T> T blaming(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException("line-up " + name + ": " + e.getMessage(), e);
        }
    }
}
