/** Writes stand-alone projects for new components. */
@NullMarked
package org.pbls.shell.scaffold;

import org.jspecify.annotations.NullMarked;
