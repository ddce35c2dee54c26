/** A timetable as a calendar. */
@NullMarked
package org.pbls.ical;

import org.jspecify.annotations.NullMarked;
