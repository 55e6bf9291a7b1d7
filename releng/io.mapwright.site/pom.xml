<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>ide-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/ide-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The update site.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <repositoryName>Mapwright</repositoryName>
          <!-- So that it installs with no other site at hand. p2 takes only what an installation lacks. -->
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
