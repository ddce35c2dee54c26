package org.pbls.shell.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.options.Quantities;
import org.pbls.io.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** A command's options, with what all commands share: {@code --json}, {@code --help}, and errors of one line. */
public final class Syntax {
    private final CommandLine parser;

    public Syntax(String name, Object command) {
        parser = new CommandLine(command).setCommandName(name).setExpandAtFiles(false);
        CommandSpec spec = parser.getCommandSpec();
        spec.addOption(OptionSpec.builder("--json")
                .description("Print the result as one JSON object.")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(22)
                .parameterListHeading("%n")
                .footerHeading("%nExample:%n");
    }

    List<OptionSpec> options() {
        return parser.getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .toList();
    }

    public List<String> usage() {
        return parser.getUsageMessage(Ansi.OFF).lines().toList();
    }

    /** Returns the positional parameter that would take the word after these. */
    Optional<ArgSpec> positionalAfter(List<String> words) {
        int index = 0;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            OptionSpec option = parser.getCommandSpec().optionsMap().get(word);
            if (option != null && option.arity().min() > 0 && rest.hasNext()) {
                rest.next();
            }
            index += word.startsWith("-") ? 0 : 1;
        }
        int position = index;
        return parser.getCommandSpec().positionalParameters().stream()
                .filter(parameter -> parameter.index().contains(position))
                .map(ArgSpec.class::cast)
                .findFirst();
    }

    /** Fills in the command's fields. */
    public void parse(List<String> arguments, Function<String, Path> paths) {
        parser.registerConverter(Path.class, text -> path(text, paths));
        parser.registerConverter(Duration.class, converting(Quantities::time));
        parser.registerConverter(Long.class, converting(Quantities::count));
        parser.registerConverter(long.class, converting(Quantities::count));
        parser.registerConverter(Integer.class, converting(Quantities::smallCount));
        parser.registerConverter(int.class, converting(Quantities::smallCount));
        parser.getCommandSpec().args().stream()
                .map(ArgSpec::type)
                .filter(Class::isEnum)
                .forEach(this::acceptByName);
        // A mistyped option also leaves others missing, and it is the one to report.
        parser.getCommandSpec().parser().collectErrors(true);
        List<Exception> errors =
                parser.parseArgs(arguments.toArray(String[]::new)).errors();
        if (errors.isEmpty() || parser.isUsageHelpRequested()) {
            return;
        }
        List<String> known = options().stream().map(OptionSpec::longestName).toList();
        for (Exception error : errors) {
            if (error instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
                String option = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
                if (!known.contains(option)) {
                    throw Names.unknown("option", option, known);
                }
            }
        }
        Exception first = errors.get(0);
        String name = parser.getCommandName();
        String why = first instanceof ParameterException ? first.getMessage() : first.toString();
        String hint = first instanceof UnmatchedArgumentException ? "; a name with spaces needs quotes" : "";
        throw new InputException(name + ": " + why + hint + "; see " + name + " --help", first);
    }

    public boolean wantsHelp() {
        return parser.isUsageHelpRequested();
    }

    public boolean wantsJson() {
        return parser.getParseResult().matchedOptionValue("--json", false);
    }

    static List<String> namesOf(Class<?> enumeration) {
        return Arrays.stream(enumeration.getEnumConstants())
                .map(constant -> Text.lowerCase((Enum<?>) constant))
                .toList();
    }

    private <T> void acceptByName(Class<T> enumeration) {
        List<String> names = namesOf(enumeration);
        parser.registerConverter(enumeration, text -> {
            if (!names.contains(text)) {
                throw new TypeConversionException(
                        Names.unknown("value", text, names).getMessage());
            }
            return enumeration.getEnumConstants()[names.indexOf(text)];
        });
    }

    static <T> ITypeConverter<T> converting(Function<String, T> reader) {
        return text -> {
            try {
                return reader.apply(text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static Path path(String text, Function<String, Path> paths) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the file name is empty");
        }
        try {
            return paths.apply(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("\"" + text + "\" is not a file name: " + e.getReason());
        }
    }
}
