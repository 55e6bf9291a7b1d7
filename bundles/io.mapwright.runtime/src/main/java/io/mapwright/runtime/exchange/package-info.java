/** Imports and exports: a map in another format. Not for other programs: it may change in any release. */
@NullMarked
package io.mapwright.runtime.exchange;

import org.jspecify.annotations.NullMarked;
