/** The screens of auto-map, map by example, repair and the specification. */
package io.mapwright.editor.assist;
