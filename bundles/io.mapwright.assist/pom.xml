<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>headless-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/headless-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.assist</artifactId>
  <name>Mapwright Assist</name>
  <description>The editor's gestures, auto-map, map by example, repair, script help and the specification.</description>

  <dependencies>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
