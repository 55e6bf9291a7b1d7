<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>ide-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/ide-parent</relativePath>
  </parent>

  <artifactId>org.eclipse.ui.ide.application</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>UI harness shim</name>
  <description>
    Tycho's UI harness insists on a bundle of this name but uses nothing in it. The real one would bring the
    Eclipse IDE's menus and workspace into the tests; this empty one lets them run on the product's bundles alone.
  </description>
</project>
