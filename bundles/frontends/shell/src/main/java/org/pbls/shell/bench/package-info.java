/** The commands that run experiments and report on them. */
@NullMarked
package org.pbls.shell.bench;

import org.jspecify.annotations.NullMarked;
