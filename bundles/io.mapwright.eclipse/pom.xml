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
  <description>What an Eclipse IDE needs to show the editor: a file type, menus, a perspective and its projects.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <target combine.self="override">
            <uri>${project.baseUri}../../releng/ide-parent/mapwright.target</uri>
            <uri>${project.baseUri}projects.target</uri>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
