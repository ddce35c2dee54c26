/** Rules about rooms and buildings. */
@NullMarked
package org.pbls.rules.rooms;

import org.jspecify.annotations.NullMarked;
