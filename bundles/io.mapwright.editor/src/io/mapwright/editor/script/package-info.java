/** The field in which scripts are typed. */
package io.mapwright.editor.script;
