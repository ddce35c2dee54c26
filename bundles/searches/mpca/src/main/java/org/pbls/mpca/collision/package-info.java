/** MPCA's iteration, which the MPCA-ARDA bundle links in too. */
@NullMarked
package org.pbls.mpca.collision;

import org.jspecify.annotations.NullMarked;
