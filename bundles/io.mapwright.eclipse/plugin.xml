<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="io.mapwright.eclipse.map" name="Mapwright Map" base-type="org.eclipse.core.runtime.text"
        file-patterns="*.map.yaml" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="io.mapwright.eclipse.map" editorId="io.mapwright.editor.map"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="io.mapwright.eclipse.perspective" name="Mapping"
        icon="platform:/plugin/io.mapwright.editor/icons/map.svg"
        class="io.mapwright.editor.views.MappingPerspective:org.eclipse.ui.navigator.ProjectExplorer"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="io.mapwright.eclipse.wizards" name="Mapwright"/>
    <wizard id="io.mapwright.eclipse.newMap" name="Map" category="io.mapwright.eclipse.wizards"
        icon="platform:/plugin/io.mapwright.editor/icons/map.svg" class="io.mapwright.editor.wizards.NewMapWizard">
      <description>Start a map from a sample or a schema, to a document or a database table.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="io.mapwright.eclipse.newMap"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="io.mapwright.eclipse.ProjectAdapters">
      <adapter type="java.nio.file.Path"/>
    </factory>
    <factory adaptableType="java.nio.file.Path" class="io.mapwright.eclipse.ProjectAdapters">
      <adapter type="io.mapwright.editor.files.ProjectFile"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="io.mapwright.eclipse.isMapping">
      <or>
        <reference definitionId="io.mapwright.editor.mapIsActive"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="io.mapwright.eclipse.perspective"/></with>
      </or>
    </definition>
  </extension>

  <!-- The places that the editor and the database tools fill, which the stand-alone IDE's menu bar has of itself. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="map" label="Map" mnemonic="M">
        <separator name="additions"/>
        <separator name="exports" visible="true"/>
        <command commandId="io.mapwright.import"/>
        <command commandId="io.mapwright.export"/>
        <command commandId="io.mapwright.editor.specification"/>
        <command commandId="io.mapwright.editor.exportImage"/>
        <visibleWhen><reference definitionId="io.mapwright.eclipse.isMapping"/></visibleWhen>
      </menu>
      <menu id="database" label="Database" mnemonic="D">
        <separator name="additions"/>
        <visibleWhen><reference definitionId="io.mapwright.eclipse.isMapping"/></visibleWhen>
      </menu>
    </menuContribution>
  </extension>
</plugin>
