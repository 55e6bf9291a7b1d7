<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>mapwright</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>ui-harness-shim</artifactId>
  <name>UI harness shim</name>
  <description>
    Tycho's UI harness insists on a bundle of this name but uses nothing in it. The real one would bring the
    Eclipse IDE's menus and workspace into the tests; this empty one lets them run on the product's bundles alone.
    Were Tycho to build it, it would also hide the real one from io.mapwright.host.
  </description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>org.eclipse.ui.ide.application</Bundle-SymbolicName>
              <Bundle-Version>1.0.0</Bundle-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
