/** What the assistants share: running a draft of a map, and the references in its scripts. */
package io.mapwright.assist;
