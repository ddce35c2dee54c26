/** The command that turns this pbls into a server. */
@NullMarked
package org.pbls.shell.serving;

import org.jspecify.annotations.NullMarked;
