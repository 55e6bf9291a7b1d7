<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>headless-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/headless-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.schema</artifactId>
  <name>Mapwright Schema</name>
  <description>Schema types from schema files and samples.</description>

  <dependencies>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>xerces</groupId>
      <artifactId>xercesImpl</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        Xerces' jar is no OSGi bundle, and its service files would make it the XML parser of any JVM that has it
        on the class path. So its classes travel inside this jar, without those files.
      -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack-dependencies</goal></goals>
            <configuration>
              <includeArtifactIds>xercesImpl</includeArtifactIds>
              <includes>org/apache/xerces/**,META-INF/LICENSE,META-INF/NOTICE</includes>
              <outputDirectory>${project.build.directory}/xerces</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <resources>
      <resource>
        <directory>${project.build.directory}/xerces</directory>
        <includes><include>org/**</include></includes>
      </resource>
      <resource>
        <directory>${project.build.directory}/xerces/META-INF</directory>
        <targetPath>META-INF/xerces</targetPath>
      </resource>
    </resources>
  </build>
</project>
