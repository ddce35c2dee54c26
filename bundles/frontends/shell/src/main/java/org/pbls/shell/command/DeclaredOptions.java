package org.pbls.shell.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pbls.io.options.Naming;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.Option;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.io.options.ValueType.Shape;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The {@link Options} of some occasions: a mixin. */
@CommandLine.Command
public final class DeclaredOptions {
    private final Map<Option<?>, OptionSpec> specs = new LinkedHashMap<>();

    public DeclaredOptions(Occasion... occasions) {
        Options.of(occasions).forEach(option -> specs.put(option, specOf(option)));
    }

    /** Adds one option without the others of its occasions. */
    public DeclaredOptions and(Option<?> option) {
        specs.put(option, specOf(option));
        return this;
    }

    /** Returns what was typed, once the command has been parsed. */
    public OptionValues values() {
        OptionValues values = new OptionValues(Naming.FLAGS);
        specs.forEach((option, spec) -> {
            Object typed = spec.getValue();
            if (typed != null) {
                List<?> items = typed instanceof List<?> list ? list : List.of(typed);
                values.put(option, items.stream().map(Object::toString).toList());
            }
        });
        return values;
    }

    /** Called by picocli. */
    @Spec
    void addTo(CommandSpec command) {
        specs.values().forEach(command::addOption);
    }

    private static OptionSpec specOf(Option<?> option) {
        OptionSpec.Builder spec = OptionSpec.builder(Naming.FLAGS.of(option))
                .paramLabel(option.label())
                .description(option.description(Naming.FLAGS));
        Shape shape = option.type().shape();
        if (shape.several()) {
            spec.type(List.class).auxiliaryTypes(String.class).splitRegex(shape == Shape.LIST ? "," : "");
        } else if (shape == Shape.ONE) {
            // Parsed here too, so that a bad value is reported like that of any other option.
            spec.type(String.class).converters(Syntax.converting(option.type()::checked));
        } else {
            spec.type(shape == Shape.FILE ? Path.class : boolean.class);
        }
        return spec.build();
    }
}
