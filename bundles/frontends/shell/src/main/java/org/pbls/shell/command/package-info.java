/** What every command uses: its syntax, its streams, its report and the services that it calls. */
@NullMarked
package org.pbls.shell.command;

import org.jspecify.annotations.NullMarked;
