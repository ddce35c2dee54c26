/** A timetable as a web page. */
@NullMarked
package org.pbls.html;

import org.jspecify.annotations.NullMarked;
