/** Exchanges that keep and mend required rules. */
@NullMarked
package org.pbls.repair;

import org.jspecify.annotations.NullMarked;
