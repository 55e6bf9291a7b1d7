<?xml version="1.0" encoding="UTF-8"?>
<feature id="io.mapwright.feature" label="Mapwright" version="1.0.0" provider-name="Mapwright">
  <description>The map editor and the database tools, for an Eclipse IDE.</description>
  <license url="LICENSE">Mapwright is under the Apache License, Version 2.0. The libraries that it installs are under their own licences, which licenses/THIRD-PARTY.md in this feature lists.</license>

  <requires>
    <!-- Eclipse 4.38 -->
    <import plugin="org.eclipse.ui.workbench" version="3.137.0" match="compatible"/>
  </requires>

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
  <plugin id="io.mapwright.eclipse" version="0.0.0"/>
</feature>
