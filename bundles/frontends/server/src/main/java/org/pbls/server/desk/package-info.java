/** Finishing a timetable by hand: how it is shown, how each edit is judged and undone, and what a revision inherits. */
@NullMarked
package org.pbls.server.desk;

import org.jspecify.annotations.NullMarked;
