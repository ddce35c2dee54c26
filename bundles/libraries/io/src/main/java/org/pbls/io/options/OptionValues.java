package org.pbls.io.options;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Swap;
import org.pbls.io.files.Formats;
import org.pbls.io.options.ValueType.Shape;
import org.pbls.io.rules.Scoring;
import org.pbls.model.Instance;

/** The options that a user gave, and what they make of an instance, a request or a swap. Not thread-safe. */
public final class OptionValues {
    private final Map<Option<?>, List<String>> given = new LinkedHashMap<>();
    private final Naming naming;

    public OptionValues(Naming naming) {
        this.naming = naming;
    }

    /**
     * Takes an option's texts, and refuses a bad one. They replace its earlier ones, unless it is of a shape that adds
     * up. A flag that is false counts as not given.
     */
    public <T> OptionValues put(Option<T> option, List<String> texts) {
        Shape shape = option.type().shape();
        for (String text : texts) {
            if (shape == Shape.PAIRS && !text.contains("=")) {
                throw new InputException(nameOf(option) + " takes " + option.label() + ", not \"" + text + "\"");
            }
        }
        T value = blaming(option, () -> option.type().parser().apply(texts));
        if (!Boolean.FALSE.equals(value)) {
            List<String> kept = shape.addsUp() ? given.getOrDefault(option, List.of()) : List.of();
            given.put(option, Stream.concat(kept.stream(), texts.stream()).toList());
        }
        return this;
    }

    /** Takes over whatever other options give. Their budget replaces this one whole. */
    public OptionValues overrideWith(OptionValues other) {
        if (other.limited() || other.has(Options.ENDLESS)) {
            Options.LIMITS.forEach(given::remove);
            given.remove(Options.ENDLESS);
        }
        other.given.forEach(this::put);
        return this;
    }

    /** Returns a copy that has only the limits of the budget. */
    public OptionValues limits() {
        OptionValues limits = new OptionValues(naming);
        limits.given.putAll(given);
        limits.given.keySet().retainAll(Options.LIMITS);
        return limits;
    }

    public boolean isEmpty() {
        return given.isEmpty();
    }

    public boolean has(Option<?> option) {
        return given.containsKey(option);
    }

    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable(given.get(option)).map(option.type().parser());
    }

    /** Returns an option's texts as they were typed. */
    public List<String> texts(Option<?> option) {
        return given.getOrDefault(option, List.of());
    }

    /** Returns what the user calls an option, for a message. */
    public String nameOf(Option<?> option) {
        return naming.of(option);
    }

    /** Returns some formats as they read under the options of {@link Occasion#READING}. */
    public Formats appliedTo(Formats formats) {
        return formats.reading(forReading());
    }

    /** Returns the options of {@link Occasion#READING}, as a format takes them. */
    public Map<String, List<String>> forReading() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        Options.of(Occasion.READING).stream()
                .filter(this::has)
                .forEach(option -> texts.put(option.name(), texts(option)));
        return texts;
    }

    /** Changes an instance by the options of {@link Occasion#SCORING}, and binds it. */
    public Instance appliedTo(Instance read, Scoring scoring) {
        Instance instance = read;
        for (Option<?> option : Options.of(Occasion.SCORING)) {
            instance = changed(instance, option);
        }
        return scoring.bound(instance);
    }

    /** Returns what the options of {@link Occasion#LINE_UP} ask for. */
    public Request.Builder request() {
        if (limited() && has(Options.ENDLESS)) {
            throw new InputException(nameOf(Options.ENDLESS) + " cannot go with " + naming.anyOf(Options.LIMITS));
        }
        Request.Builder request = Request.builder();
        Options.of(Occasion.LINE_UP).forEach(option -> fillIn(request, option));
        return request;
    }

    /** Returns what the options of {@link Occasion#SWAP} ask for, of which there must be one. The components tell rules from moves. */
    public Swap swap(List<ComponentInfo> components, LineUp lineUp, Supplier<Instance> instance) {
        List<Option<?>> options = Options.of(Occasion.SWAP);
        if (options.stream().noneMatch(this::has)) {
            throw new InputException("nothing to change; give " + naming.anyOf(options));
        }
        SwapDraft swap = new SwapDraft();
        options.forEach(option -> fillIn(swap, option));
        return swap.build(components, lineUp, instance);
    }

    /** Returns the options of {@link Occasion#WRITING}, as a timetable's format takes them. */
    public Map<String, String> forFormat() {
        Map<String, String> texts = new LinkedHashMap<>();
        given.forEach((option, typed) -> {
            if (option.appliesTo(Occasion.WRITING)) {
                texts.put(option.name(), String.join(",", typed));
            }
        });
        return texts;
    }

    private boolean limited() {
        return Options.LIMITS.stream().anyMatch(this::has);
    }

    private <T> Instance changed(Instance instance, Option<T> option) {
        return get(option)
                .map(value ->
                        blaming(option, () -> requireNonNull(option.onInstance).apply(instance, value)))
                .orElse(instance);
    }

    private <T> void fillIn(Request.Builder request, Option<T> option) {
        get(option).ifPresent(value -> requireNonNull(option.onRequest).accept(request, value));
    }

    private <T> void fillIn(SwapDraft swap, Option<T> option) {
        get(option).ifPresent(value -> requireNonNull(option.onSwap).accept(swap, value));
    }

    private <R> R blaming(Option<?> option, Supplier<R> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(nameOf(option) + ": " + e.getMessage(), e);
        }
    }
}
