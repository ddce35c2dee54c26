/** NS2 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns2;

import org.jspecify.annotations.NullMarked;
