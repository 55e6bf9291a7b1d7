<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mapwright</groupId>
    <artifactId>ide-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/ide-parent</relativePath>
  </parent>

  <artifactId>io.mapwright.jdbc.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>../../samples/stock</directory>
        <includes><include>stock.sql</include></includes>
      </resource>
      <resource>
        <directory>../../samples/bookings</directory>
        <includes><include>bookings.sql</include></includes>
      </resource>
    </resources>
  </build>
</project>
