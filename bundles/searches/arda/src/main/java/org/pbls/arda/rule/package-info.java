/** ARDA's acceptance rule, which the MPCA-ARDA bundle links in too. */
@NullMarked
package org.pbls.arda.rule;

import org.jspecify.annotations.NullMarked;
