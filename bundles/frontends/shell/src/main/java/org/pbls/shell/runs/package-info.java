/** The commands that start, watch, steer and save runs. */
@NullMarked
package org.pbls.shell.runs;

import org.jspecify.annotations.NullMarked;
