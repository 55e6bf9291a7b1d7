<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>headless-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/headless-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.runtime</artifactId>
  <name>Mapwright Runtime</name>
  <description>The public Java API: load a map file and run it.</description>

  <dependencies>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.mapfile</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.jdbc</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- What a program that depends on this artifact alone gets. The embedding sample is tested with just that. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/dependencies.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
