/** Simulated annealing that may leave events out at a price. */
@NullMarked
package org.pbls.annealing;

import org.jspecify.annotations.NullMarked;
