/** NS1 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns1;

import org.jspecify.annotations.NullMarked;
