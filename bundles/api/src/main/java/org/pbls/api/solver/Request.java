package org.pbls.api.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;

/** What to run. Whatever it leaves open comes from the preset. Immutable; make one with {@link #builder}. */
public final class Request {
    /** The most search threads in one run. */
    public static final int MAX_THREADS = 1_024;

    private final Builder values;

    private Request(Builder values) {
        this.values = values;
    }

    /** Starts a request for the default preset, with seed 1 and target 0. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a request that is like this one. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** Returns what to call the run in listings. */
    public String label() {
        return values.label;
    }

    /** Returns the named line-up that the other choices override. */
    public String preset() {
        return values.preset;
    }

    /** Returns the constructive heuristic, if one was chosen. */
    public Optional<String> construction() {
        return Optional.ofNullable(values.construction);
    }

    /** Returns the controller, if one was chosen. */
    public Optional<String> controller() {
        return Optional.ofNullable(values.controller);
    }

    /** Returns the local search, if one was chosen. */
    public Optional<String> search() {
        return Optional.ofNullable(values.search);
    }

    /** Returns the neighbourhoods, if they were chosen. */
    public Optional<List<String>> neighbourhoods() {
        return Optional.ofNullable(values.neighbourhoods);
    }

    /** Returns the shakes, if they were chosen. */
    public Optional<List<String>> shakes() {
        return Optional.ofNullable(values.shakes);
    }

    /** Returns parameter values by {@code component.parameter}. */
    public Map<String, String> settings() {
        return new TreeMap<>(values.settings);
    }

    /** Returns the budget, if one was given. */
    public Optional<Budget> budget() {
        return Optional.ofNullable(values.budget);
    }

    /** Returns the penalty at or below which a complete timetable ends the run. */
    public int target() {
        return values.target;
    }

    /** Returns the seed. */
    public long seed() {
        return values.seed;
    }

    /** Returns the number of search threads, if one was given. */
    public OptionalInt threads() {
        return values.threads == 0 ? OptionalInt.empty() : OptionalInt.of(values.threads);
    }

    /** Returns the timetable to start from, if there is one. */
    public Optional<Assignment> from() {
        return Optional.ofNullable(values.from);
    }

    /** Returns the share of a larger budget that earlier runs have spent on that timetable. */
    public double resumedAt() {
        return values.resumedAt;
    }

    /** Collects a request. A value out of range is refused with an {@link InputException}. Not thread-safe. */
    public static final class Builder {
        private final Map<String, String> settings = new TreeMap<>();
        private String label = "";
        private String preset = "best";
        private @Nullable String construction;
        private @Nullable String controller;
        private @Nullable String search;
        private @Nullable List<String> neighbourhoods;
        private @Nullable List<String> shakes;
        private @Nullable Budget budget;
        private int target;
        private long seed = 1;
        private int threads;
        private @Nullable Assignment from;
        private double resumedAt;

        private Builder() {}

        /** Sets what to call the run in listings, such as its instance's file name. */
        public Builder label(String text) {
            label = text;
            return this;
        }

        /** Chooses the named line-up that the other choices override. */
        public Builder preset(String name) {
            preset = name;
            return this;
        }

        /** Chooses the constructive heuristic; null leaves it to the preset. */
        public Builder construction(@Nullable String name) {
            construction = name;
            return this;
        }

        /** Chooses the controller; null leaves it to the preset. */
        public Builder controller(@Nullable String name) {
            controller = name;
            return this;
        }

        /** Chooses the local search; null leaves it to the preset. */
        public Builder search(@Nullable String name) {
            search = name;
            return this;
        }

        /** Chooses the neighbourhoods, or {@link LineUp#ALL}; null leaves them to the preset. */
        public Builder neighbourhoods(@Nullable List<String> names) {
            neighbourhoods = names == null ? null : List.copyOf(names);
            return this;
        }

        /** Chooses the shakes, or {@link LineUp#ALL}; null leaves them to the preset. */
        public Builder shakes(@Nullable List<String> names) {
            shakes = names == null ? null : List.copyOf(names);
            return this;
        }

        /** Chooses every component and setting, in place of those chosen so far. */
        public Builder lineUp(LineUp lineUp) {
            settings.clear();
            settings.putAll(lineUp.settings());
            return construction(lineUp.construction())
                    .controller(lineUp.controller())
                    .search(lineUp.search())
                    .neighbourhoods(lineUp.neighbourhoods())
                    .shakes(lineUp.shakes());
        }

        /** Sets one {@code component.parameter}. */
        public Builder set(String key, String value) {
            settings.put(key, value);
            return this;
        }

        /** Sets the budget; null leaves it to the preset. */
        public Builder budget(@Nullable Budget limits) {
            budget = limits;
            return this;
        }

        /** Sets the penalty at or below which a complete timetable ends the run. */
        public Builder target(int penalty) {
            if (penalty < 0) {
                throw new InputException("target must be at least 0, not " + penalty);
            }
            target = penalty;
            return this;
        }

        /** Sets the seed. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Sets the number of search threads. */
        public Builder threads(int count) {
            if (count < 1 || count > MAX_THREADS) {
                throw new InputException("threads must be 1 to " + MAX_THREADS + ", not " + count);
            }
            threads = count;
            return this;
        }

        /** Sets the timetable to start from. Events whose place breaks a hard constraint are placed anew. */
        public Builder from(@Nullable Assignment timetable) {
            from = timetable;
            return this;
        }

        /**
         * Says that the run carries on earlier ones, which spent this share of a larger budget on the timetable that it starts {@link
         * #from}. Its own budget is the rest. A search that follows a schedule then goes on where it was.
         */
        public Builder resumedAt(double share) {
            if (!(share >= 0 && share <= 1)) {
                throw new InputException("the share that is spent must be 0 to 1, not " + share);
            }
            resumedAt = share;
            return this;
        }

        /** Returns the request. Later calls on this builder do not affect it. */
        public Request build() {
            return new Request(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
                    .label(label)
                    .preset(preset)
                    .construction(construction)
                    .controller(controller)
                    .search(search)
                    .neighbourhoods(neighbourhoods)
                    .shakes(shakes)
                    .budget(budget)
                    .target(target)
                    .seed(seed)
                    .from(from)
                    .resumedAt(resumedAt);
            copy.threads = threads;
            copy.settings.putAll(settings);
            return copy;
        }
    }
}
