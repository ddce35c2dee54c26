/** What goes on between commands: runs that are looked after, and news for the user. */
@NullMarked
package org.pbls.shell.background;

import org.jspecify.annotations.NullMarked;
