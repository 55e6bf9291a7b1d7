/** Saving and running the tests of the open map. */
package io.mapwright.editor.tests;
