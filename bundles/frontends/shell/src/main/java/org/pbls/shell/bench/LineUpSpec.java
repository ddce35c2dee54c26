package org.pbls.shell.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.experiments.Contender;
import org.pbls.experiments.Program;
import org.pbls.shell.command.Services;
import org.pbls.shell.command.SolveOptions;

/** A named line-up as the user gave it, by options or in an experiment file. */
final class LineUpSpec {
    private static final Pattern NAMED = Pattern.compile("(?s)(.*?):(\\s.*|--.*|)");

    final String name;
    final SolveOptions options = new SolveOptions();

    /** An outside program's command, or nothing for our own solver. */
    List<String> command = List.of();

    /** Where that program is started. */
    private final Path folder;

    LineUpSpec(String name, Path folder) {
        if (name.isBlank()) {
            throw new InputException("a line-up needs a name");
        }
        this.name = name.strip();
        this.folder = folder.toAbsolutePath();
    }

    /** Reads {@code NAME: OPTIONS}, or for a program {@code NAME: COMMAND}. */
    static LineUpSpec parse(String text, boolean program, Path folder) {
        Matcher parts = NAMED.matcher(text);
        if (!parts.matches() || (program && parts.group(2).isBlank())) {
            throw new InputException("expected " + (program ? "--program 'NAME: COMMAND'" : "--line-up 'NAME: OPTIONS'")
                    + ", but found \"" + text + "\"");
        }
        LineUpSpec spec = new LineUpSpec(parts.group(1), folder);
        if (program) {
            spec.command = Words.of(parts.group(2));
        } else {
            spec.options.add(spec.blaming(() -> SolveOptions.parse(Words.of(parts.group(2)))));
        }
        return spec;
    }

    /** Fills in everything that is left open, so that the experiment means the same later and on other machines. */
    Contender resolve(SolveOptions common, Duration grace, Services services) {
        return blaming(() -> {
            if (options.seed != null) {
                throw new InputException("--seed is for the whole experiment");
            }
            SolveOptions all = new SolveOptions();
            all.threads = 1;
            all.add(common);
            all.add(options);
            if (all.endless) {
                throw new InputException("an experiment's runs must end, so --endless cannot be used");
            }
            return command.isEmpty() ? solver(all.request().build(), services) : program(all, grace);
        });
    }

    private Contender solver(Request asked, Services services) {
        Request resolved = services.solver().resolve(asked);
        List<ComponentInfo> components = services.solver().components();
        Request request = resolved.toBuilder()
                .neighbourhoods(
                        expand(resolved.neighbourhoods().orElseThrow(), ComponentInfo.Role.NEIGHBOURHOOD, components))
                .shakes(expand(resolved.shakes().orElseThrow(), ComponentInfo.Role.SHAKE, components))
                .build();
        return new Contender(name, request, services.bundlesOf(Contender.componentsOf(request)), null);
    }

    private Contender program(SolveOptions all, Duration grace) {
        if (all.time == null) {
            throw new InputException("an outside program needs --time, as its limit");
        }
        Program program = new Program(command, folder.toString(), (double) grace.toMillis() / 1000);
        return new Contender(name, all.request().budget(Budget.ofTime(all.time)).build(), Map.of(), program);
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

    private <T> T blaming(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException("line-up " + name + ": " + e.getMessage(), e);
        }
    }
}
