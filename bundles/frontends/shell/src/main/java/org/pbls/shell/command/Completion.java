package org.pbls.shell.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.io.options.Options;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What may stand in place of a word that is being typed. An option's label says what its values are: a role such as
 * {@code SEARCH}, {@code PRESET}, or that of {@link Options#SET}.
 *
 * @param words the choices, for the shell to filter by what is typed
 * @param files whether a file name may stand here
 */
public record Completion(List<Word> words, boolean files) {
    /** The label for any component. */
    public static final String COMPONENT = "COMPONENT";

    /** The label for a run's number. */
    public static final String RUN = "RUN";

    /** A choice, which is whole unless the user will want to type on from it. */
    public record Word(String text, String description, boolean whole) {}

    public static Completion of(
            Syntax syntax, List<String> before, String typed, @Nullable Solver solver, Supplier<List<Run>> runs) {
        String previous = before.isEmpty() ? "" : before.get(before.size() - 1);
        int equals = typed.startsWith("--") ? typed.indexOf('=') : -1;
        String name = equals < 0 ? previous : typed.substring(0, equals);
        Optional<OptionSpec> awaitingValue = syntax.options().stream()
                .filter(option ->
                        option.longestName().equals(name) && option.arity().min() > 0)
                .findFirst();
        if (awaitingValue.isPresent()) {
            OptionSpec option = awaitingValue.get();
            // What is already typed of "--option=" and of a list stays in front.
            String kept = typed.substring(0, 1 + Math.max(equals, isList(option) ? typed.lastIndexOf(',') : -1));
            List<Word> words = valuesOf(option, solver, runs).stream()
                    .map(word -> new Word(kept + word.text(), word.description(), word.whole()))
                    .toList();
            return new Completion(words, option.type() == Path.class && equals < 0);
        }
        Optional<ArgSpec> positional = syntax.positionalAfter(before);
        if (typed.startsWith("-") || positional.isEmpty()) {
            List<Word> words = syntax.options().stream()
                    .map(option -> new Word(option.longestName(), firstSentence(option), true))
                    .toList();
            return new Completion(words, false);
        }
        ArgSpec argument = positional.get();
        return new Completion(valuesOf(argument, solver, runs), argument.auxiliaryTypes()[0] == Path.class);
    }

    private static List<Word> valuesOf(ArgSpec option, @Nullable Solver solver, Supplier<List<Run>> runs) {
        if (option.type().isEnum()) {
            return plain(Syntax.namesOf(option.type()));
        }
        if (solver == null) {
            return List.of();
        }
        if (option.paramLabel().equals("PRESET")) {
            return plain(solver.presets());
        }
        if (option.paramLabel().equals(RUN)) {
            return runs.get().stream()
                    .map(run -> new Word(String.valueOf(run.id()), run.request().label(), true))
                    .toList();
        }
        List<Word> words = new ArrayList<>(isList(option) ? plain(List.of(LineUp.ALL)) : List.of());
        boolean whole = !isList(option) && !option.paramLabel().equals(Options.RULE.label());
        for (ComponentInfo component : solver.components()) {
            if (names(option.paramLabel(), component.role())) {
                words.add(new Word(component.name(), component.description(), whole));
            } else if (option.paramLabel().equals(Options.SET.label())) {
                for (ComponentInfo.Parameter parameter : component.parameters()) {
                    words.add(
                            new Word(component.name() + "." + parameter.name() + "=", parameter.description(), false));
                }
            }
        }
        return words;
    }

    private static boolean names(String label, Role role) {
        return label.equals(role.name())
                || label.equals(COMPONENT)
                || (label.equals(Options.ADD.label())
                        && (role == Role.NEIGHBOURHOOD || role == Role.SHAKE || role == Role.RULE));
    }

    private static boolean isList(ArgSpec option) {
        return !option.splitRegex().isEmpty();
    }

    private static String firstSentence(OptionSpec option) {
        return option.description()[0].replaceFirst("\\.( .*)?$", "");
    }

    private static List<Word> plain(List<String> names) {
        return names.stream().map(name -> new Word(name, "", true)).toList();
    }
}
