package org.pbls.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/**
 * The extension point for a constraint. A rule only states a cost, from scratch: the model keeps the total up to date, so a
 * rule has no delta and no undo to write.
 *
 * <pre>{@code
 * public void declare(Terms terms, Use use) {
 *     for (Person person : use.people()) {
 *         terms.eachDay(person, busy -> Math.max(0, Day.gaps(busy) - use.value()));
 *     }
 * }
 * }</pre>
 *
 * <p>The service is shared by all runs and threads, so it should keep no state. Name it with {@link Plugin}.
 */
@ConsumerType
@FunctionalInterface
public interface Rule {
    /**
     * States the costs of one use of this rule. Called when an instance is bound, and again if this bundle is updated.
     *
     * @throws Use.Refusal from {@link Use#refusal}, if the use makes no sense
     */
    void declare(Terms terms, Use use);
}
