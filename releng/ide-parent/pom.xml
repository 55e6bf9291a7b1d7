<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>mapwright</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>ide-parent</artifactId>
  <packaging>pom</packaging>
  <description>Parent of everything that Tycho builds.</description>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <!-- Several clones may share one local repository. -->
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <!-- Tycho hands the target's bundles to Maven, and GEF's POMs would put Eclipse 3.3 on javac's class path. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.eclipse</groupId>
        <artifactId>draw2d</artifactId>
        <version>3.2.100-v20070529</version>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      <dependency>
        <groupId>org.eclipse</groupId>
        <artifactId>gef</artifactId>
        <version>3.2.100-v20070620</version>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.runtime</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- It is inside the engine bundle. -->
        <exclusion><groupId>org.mozilla</groupId><artifactId>rhino</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.assist</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion><groupId>org.mozilla</groupId><artifactId>rhino</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-director-plugin</artifactId>
          <version>${tycho.version}</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-repository-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <skipArchive>true</skipArchive>
            <xzCompress>false</xzCompress>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>../../releng/ide-parent/mapwright.target</file></target>
          <pomDependencies>consider</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Warnings are the business of the type-check pass. -->
          <showWarnings>false</showWarnings>
          <useProjectSettings>false</useProjectSettings>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipPomGeneration>true</skipPomGeneration>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>feature</id>
      <activation><file><exists>feature.xml</exists></file></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-packaging-plugin</artifactId>
            <configuration>
              <additionalFileSets>
                <fileSet>
                  <directory>${mapwright.root}</directory>
                  <includes><include>LICENSE</include><include>licenses/*</include></includes>
                </fileSet>
              </additionalFileSets>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- For products and sites. p2 would keep an earlier build's bundle that has the same version. -->
    <profile>
      <id>p2</id>
      <activation><file><missing>build.properties</missing></file></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals><goal>clean</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
