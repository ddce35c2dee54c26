package org.pbls.engine;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Controller;
import org.pbls.api.Parameters;
import org.pbls.api.Strategy;

/**
 * A component with the parameter values that one run gives it. Compared by identity: a thread keeps what it opened
 * from a seat for as long as later casts hold that same seat.
 */
final class Seat {
    final Provider provider;
    final Map<String, String> values;
    final double weight;

    /** For a controller: whether it has called the construction, and so needs one from then on. */
    volatile boolean callsConstruction;

    private final AtomicReference<@Nullable Strategy> strategy = new AtomicReference<>();

    private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();

    Seat(Provider provider, Map<String, String> values, double weight) {
        this.provider = provider;
        this.values = Map.copyOf(values);
        this.weight = weight;
    }

    Parameters parameters() {
        return Parameters.of(values);
    }

    /** Takes no lock while the component's factory runs, as that could hang. */
    <T> T shared(Class<T> type, Supplier<T> factory) {
        if (!shared.containsKey(type)) {
            shared.putIfAbsent(type, factory.get());
        }
        return type.cast(Objects.requireNonNull(shared.get(type)));
    }

    /** For a controller: the strategy that all threads share. Takes no lock, as opening it could hang. */
    Strategy strategy() {
        if (strategy.get() == null) {
            Strategy opened = ((Controller) provider.service).open(parameters());
            strategy.compareAndSet(null, Objects.requireNonNull(opened, "open returned null"));
        }
        return Objects.requireNonNull(strategy.get());
    }
}
