<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>mapwright</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mapwright-spark</artifactId>
  <name>Mapwright for Spark</name>
  <description>Runs a map on Apache Spark.</description>

  <dependencies>
    <dependency>
      <groupId>io.mapwright</groupId>
      <artifactId>io.mapwright.runtime</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion><groupId>com.h2database</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.xerial</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.mariadb.jdbc</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.postgresql</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <!-- Without their own dependencies, whose versions would otherwise compete with ours for a place in the jar. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-common-utils_2.12</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.12</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql-api_2.12</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-catalyst_2.12</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-api</artifactId>
      <version>3.3.4</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala-library</artifactId>
      <version>2.12.18</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- One jar, in which our libraries have names that those of Spark and Hadoop cannot clash with. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/mapwright-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation><pattern>com.ctc.wstx</pattern><shadedPattern>io.mapwright.shaded.com.ctc.wstx</shadedPattern></relocation>
                <relocation><pattern>com.fasterxml</pattern><shadedPattern>io.mapwright.shaded.com.fasterxml</shadedPattern></relocation>
                <relocation><pattern>de.siegmar</pattern><shadedPattern>io.mapwright.shaded.de.siegmar</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons</pattern><shadedPattern>io.mapwright.shaded.org.apache.commons</shadedPattern></relocation>
                <relocation><pattern>org.apache.xerces</pattern><shadedPattern>io.mapwright.shaded.org.apache.xerces</shadedPattern></relocation>
                <relocation><pattern>org.codehaus.stax2</pattern><shadedPattern>io.mapwright.shaded.org.codehaus.stax2</shadedPattern></relocation>
                <relocation><pattern>org.dhatim</pattern><shadedPattern>io.mapwright.shaded.org.dhatim</shadedPattern></relocation>
                <relocation><pattern>org.mozilla</pattern><shadedPattern>io.mapwright.shaded.org.mozilla</shadedPattern></relocation>
                <relocation><pattern>org.snakeyaml</pattern><shadedPattern>io.mapwright.shaded.org.snakeyaml</shadedPattern></relocation>
                <relocation><pattern>picocli</pattern><shadedPattern>io.mapwright.shaded.picocli</shadedPattern></relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <!-- The job must keep the XML parsers that it has. -->
                  <excludes>
                    <exclude>META-INF/services/javax.*</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                    <exclude>lib/*.jar</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.mapwright.spark.Submit</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
