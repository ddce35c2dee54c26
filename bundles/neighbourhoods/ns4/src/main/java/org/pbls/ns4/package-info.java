/** NS4 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns4;

import org.jspecify.annotations.NullMarked;
