/**
 * The public Java API. Start from {@link io.mapwright.runtime.Mapper} to run a map file, or from {@link
 * io.mapwright.runtime.RecordMapper} to map Java records. Nothing is null unless it is marked so.
 *
 * <p>Every other package, those below this one included, is internal and may change in any release.
 */
@NullMarked
package io.mapwright.runtime;

import org.jspecify.annotations.NullMarked;
