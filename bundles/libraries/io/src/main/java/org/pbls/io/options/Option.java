package org.pbls.io.options;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Request;
import org.pbls.model.Instance;

/**
 * One option, as every front end takes it. Each effect brings its {@link Occasion} with it, so an option is offered only
 * where it does something. {@link Options} declares them all, and none changes after that.
 *
 * @param <T> its value
 */
public final class Option<T> {
    private final String name;
    private final String label;
    private final ValueType<T> type;
    private final String description;
    private final Set<Occasion> occasions = EnumSet.noneOf(Occasion.class);

    @Nullable
    BiFunction<Instance, T, Instance> onInstance;

    @Nullable
    BiConsumer<Request.Builder, T> onRequest;

    @Nullable
    BiConsumer<SwapDraft, T> onSwap;

    Option(String name, String label, ValueType<T> type, String description) {
        this.name = name;
        this.label = label;
        this.type = type;
        this.description = description;
    }

    /** Returns its name, with no dashes in front. */
    public String name() {
        return name;
    }

    /** Returns what stands for its value in the help. The shell completes values by it. */
    public String label() {
        return label;
    }

    public ValueType<T> type() {
        return type;
    }

    public String description(Naming naming) {
        return naming.reword(description);
    }

    boolean appliesTo(Occasion occasion) {
        return occasions.contains(occasion);
    }

    Option<T> onInstance(BiFunction<Instance, T, Instance> effect) {
        onInstance = effect;
        return in(Occasion.SCORING);
    }

    Option<T> onRequest(BiConsumer<Request.Builder, T> effect) {
        onRequest = effect;
        return in(Occasion.LINE_UP);
    }

    Option<T> onSwap(BiConsumer<SwapDraft, T> effect) {
        onSwap = effect;
        return in(Occasion.SWAP);
    }

    /** For an occasion whose own code takes the value. */
    Option<T> in(Occasion occasion) {
        occasions.add(occasion);
        return this;
    }
}
