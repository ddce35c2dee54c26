/** Rules about when some events are, relative to each other. */
@NullMarked
package org.pbls.rules.events;

import org.jspecify.annotations.NullMarked;
