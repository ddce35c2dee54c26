package org.pbls.shell.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;
import org.pbls.experiments.LineUpSpec;
import org.pbls.experiments.Words;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.OptionValues;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.Syntax;

/** Reads the values of {@code --line-up} and {@code --program}. */
final class TypedLineUps {
    private static final Pattern NAMED = Pattern.compile("(?s)(.*?):(\\s.*|--.*|)");

    private TypedLineUps() {}

    /** Reads {@code NAME: OPTIONS}, or for a program {@code NAME: COMMAND}. */
    static LineUpSpec parse(String text, boolean program, Path folder) {
        Matcher parts = NAMED.matcher(text);
        if (!parts.matches() || (program && parts.group(2).isBlank())) {
            throw new InputException("expected " + (program ? "--program 'NAME: COMMAND'" : "--line-up 'NAME: OPTIONS'")
                    + ", but found \"" + text + "\"");
        }
        LineUpSpec spec = new LineUpSpec(parts.group(1), folder);
        if (program) {
            spec.useProgram(Words.of(parts.group(2)));
        } else {
            spec.options().overrideWith(spec.blaming(() -> optionsIn(Words.of(parts.group(2)))));
        }
        return spec;
    }

    private static OptionValues optionsIn(List<String> words) {
        DeclaredOptions options = new DeclaredOptions(Occasion.LINE_UP);
        Syntax syntax = new Syntax("solve", options);
        syntax.parse(words, Path::of);
        if (syntax.wantsHelp() || syntax.wantsJson()) {
            throw new InputException("--help and --json are not options of a line-up");
        }
        return options.values();
    }
}
