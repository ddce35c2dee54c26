package org.pbls.testkit;

import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/**
 * A rule that is asked at every move. It is outside the engine's package, whose code is never taken for a rule's.
 *
 * @param cost gives its answer, or misbehaves in its place
 */
public record DictatedRule(IntSupplier cost) implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        terms.timeScope(IntStream.range(0, use.instance().events()).toArray(), times -> cost.getAsInt());
    }
}
