/** Tabu search, and an example of choosing among drawn moves. */
@NullMarked
package org.pbls.tabu;

import org.jspecify.annotations.NullMarked;
