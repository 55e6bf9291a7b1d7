<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>ide-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/ide-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.eclipse</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>What an Eclipse IDE needs to show the editor: a file type, menus and a perspective.</description>
</project>
