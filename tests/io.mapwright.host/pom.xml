<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>ide-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/ide-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.host</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>An Eclipse IDE that knows nothing of Mapwright, until the p2 director installs the update site into it.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <target combine.self="override">
            <uri>${project.baseUri}../../releng/ide-parent/mapwright.target</uri>
            <uri>${project.baseUri}eclipse-ide.target</uri>
          </target>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>install-eclipse</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <id>install-mapwright</id>
            <phase>package</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>jar:${project.baseUri}../../dist/mapwright-update-site-${project.version}.zip!/</repositories>
              <installIUs>io.mapwright.feature.feature.group</installIUs>
              <destination>${project.build.directory}/products/eclipse/${tycho.env.osgi.os}/${tycho.env.osgi.ws}/${tycho.env.osgi.arch}</destination>
              <profile>DefaultProfile</profile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <!-- This only orders the build. -->
      <dependencies>
        <dependency>
          <groupId>io.mapwright</groupId>
          <artifactId>archives</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
