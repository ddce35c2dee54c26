/**
 * The solver service: runs, their budgets and their live line-ups. It knows no component by class.
 *
 * <p>A {@link org.pbls.engine.SearchRun} resolves its line-up of names to an immutable {@link org.pbls.engine.Cast}
 * of services. Each {@link org.pbls.engine.SearchThread} picks the latest cast up at a safe point, so the inner loop
 * in {@link org.pbls.engine.ThreadWorkspace} takes no lock and looks up no service.
 */
@NullMarked
package org.pbls.engine;

import org.jspecify.annotations.NullMarked;
