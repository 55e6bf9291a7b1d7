<?xml version="1.0" encoding="UTF-8"?>
<feature id="io.mapwright.feature" label="Mapwright" version="1.0.0" provider-name="Mapwright">
  <description>The map editor and the database tools, for any Eclipse workbench.</description>

  <plugin id="io.mapwright.model" version="0.0.0"/>
  <plugin id="io.mapwright.data" version="0.0.0"/>
  <plugin id="io.mapwright.schema" version="0.0.0"/>
  <plugin id="io.mapwright.mapfile" version="0.0.0"/>
  <plugin id="io.mapwright.engine" version="0.0.0"/>
  <plugin id="io.mapwright.assist" version="0.0.0"/>
  <plugin id="io.mapwright.jdbc" version="0.0.0"/>
  <plugin id="io.mapwright.runtime" version="0.0.0"/>
  <plugin id="io.mapwright.editor" version="0.0.0"/>
  <plugin id="io.mapwright.jdbc.ui" version="0.0.0"/>

  <plugin id="com.h2database" version="0.0.0"/>
  <plugin id="org.postgresql.jdbc" version="0.0.0"/>
  <plugin id="org.xerial.sqlite-jdbc" version="0.0.0"/>
  <plugin id="mariadb-java-client" version="0.0.0"/>
</feature>
