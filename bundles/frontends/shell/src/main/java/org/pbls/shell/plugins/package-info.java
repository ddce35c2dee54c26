/** The commands that list, begin and test plug-ins. */
@NullMarked
package org.pbls.shell.plugins;

import org.jspecify.annotations.NullMarked;
