/** The New Map, Import and Export wizards. */
package io.mapwright.editor.wizards;
