/** The commands that read and write instances and timetables, with no run. */
@NullMarked
package org.pbls.shell.timetables;

import org.jspecify.annotations.NullMarked;
