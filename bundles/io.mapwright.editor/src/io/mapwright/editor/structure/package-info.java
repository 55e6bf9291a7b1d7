/** Shows a structure in the preview: a tree as a tree, a graph as a graph, and a dataset or a grid as a table. */
package io.mapwright.editor.structure;
