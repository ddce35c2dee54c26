/** NS8 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns8;

import org.jspecify.annotations.NullMarked;
