package org.pbls.io.options;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Swap;

/** A {@link Swap} that options fill in one by one. */
final class SwapDraft {
    @Nullable
    String search;

    @Nullable
    String controller;

    List<String> add = List.of();
    List<String> remove = List.of();
    Map<String, String> settings = Map.of();

    Swap build() {
        return new Swap(search, controller, add, remove, settings);
    }
}
