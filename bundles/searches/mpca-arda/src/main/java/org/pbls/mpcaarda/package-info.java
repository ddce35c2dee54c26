/** The paper's local search, reconstructed from MPCA's iteration and ARDA's rule. */
@NullMarked
package org.pbls.mpcaarda;

import org.jspecify.annotations.NullMarked;
