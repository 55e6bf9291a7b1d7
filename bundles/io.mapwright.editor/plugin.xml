<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="io.mapwright.editor.pathInput" class="io.mapwright.editor.files.PathEditorInputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="io.mapwright.editor.text" name="Text File Editor" class="io.mapwright.editor.files.TextFileEditor"
        contributorClass="io.mapwright.editor.files.TextEditorActions"
        matchingStrategy="io.mapwright.editor.files.SameFile"/>
    <editor id="io.mapwright.editor.map" name="Map Editor" icon="icons/map.svg" class="io.mapwright.editor.map.MapEditor"
        contributorClass="io.mapwright.editor.map.MapEditorActions"
        matchingStrategy="io.mapwright.editor.files.SameFile"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="io.mapwright.editor.views" name="Mapwright"/>
    <view id="io.mapwright.editor.preview" name="Preview" category="io.mapwright.editor.views"
        class="io.mapwright.editor.preview.PreviewView"/>
    <view id="io.mapwright.editor.problems" name="Problems" category="io.mapwright.editor.views"
        class="io.mapwright.editor.problems.ProblemsView"/>
    <view id="io.mapwright.editor.tests" name="Tests" category="io.mapwright.editor.views"
        class="io.mapwright.editor.tests.TestsView"/>
    <view id="io.mapwright.editor.properties" name="Properties" category="io.mapwright.editor.views"
        class="io.mapwright.editor.properties.PropertiesView"/>
    <view id="io.mapwright.editor.outline" name="Outline" category="io.mapwright.editor.views"
        class="io.mapwright.editor.outline.OutlineView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="io.mapwright.editor.addInput" name="Add Input…"/>
    <command id="io.mapwright.editor.addOutput" name="Add Output…"/>
    <command id="io.mapwright.editor.editValue" name="Edit Script or Constant"/>
    <command id="io.mapwright.editor.addFunction" name="Add Function…"/>
    <command id="io.mapwright.editor.editInPlace" name="Rename Field or Edit Value"/>
    <command id="io.mapwright.editor.addField" name="Add Field"/>
    <command id="io.mapwright.editor.zoomIn" name="Zoom In"/>
    <command id="io.mapwright.editor.zoomOut" name="Zoom Out"/>
    <command id="io.mapwright.editor.actualSize" name="Actual Size"/>
    <command id="io.mapwright.editor.exportImage" name="Export Image…"/>
    <command id="io.mapwright.editor.previousRecord" name="Previous Record"/>
    <command id="io.mapwright.editor.nextRecord" name="Next Record"/>
    <command id="io.mapwright.editor.switchPage" name="Switch Between Canvas and Source"/>
    <command id="io.mapwright.editor.reloadSchemas" name="Reload Schemas and Samples"/>
    <command id="io.mapwright.editor.autoMap" name="Auto-Map…"/>
    <command id="io.mapwright.editor.byExample" name="Map by Example…"/>
    <command id="io.mapwright.editor.repair" name="Repair…"/>
    <command id="io.mapwright.editor.saveTest" name="Save as Test…"/>
    <command id="io.mapwright.editor.specification" name="Export Specification…"/>
    <command id="io.mapwright.export" name="Export…" description="Write the map in another format"/>
    <command id="io.mapwright.import" name="Import as Mapwright Map…" description="Turn the open foreign map into a native one"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="io.mapwright.editor.mapIsActive">
      <with variable="activeEditorId"><equals value="io.mapwright.editor.map"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="io.mapwright.export" class="io.mapwright.editor.wizards.ExportHandler">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.import" class="io.mapwright.editor.wizards.ImportHandler">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.autoMap" class="io.mapwright.editor.assist.AssistCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.byExample" class="io.mapwright.editor.assist.AssistCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.repair" class="io.mapwright.editor.assist.AssistCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.saveTest" class="io.mapwright.editor.assist.AssistCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.specification" class="io.mapwright.editor.assist.AssistCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.addInput" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.addOutput" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.editValue" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.addFunction" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.editInPlace" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.addField" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.zoomIn" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.zoomOut" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.actualSize" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.exportImage" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.previousRecord" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.nextRecord" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.switchPage" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
    <handler commandId="io.mapwright.editor.reloadSchemas" class="io.mapwright.editor.map.MapCommands">
      <activeWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="io.mapwright.editor.mapScope" name="Editing a Map" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F2" commandId="io.mapwright.editor.editInPlace" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+PAGE_UP" commandId="io.mapwright.editor.previousRecord" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+PAGE_DOWN" commandId="io.mapwright.editor.nextRecord" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="io.mapwright.editor.zoomIn" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="io.mapwright.editor.zoomIn" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="io.mapwright.editor.zoomOut" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="io.mapwright.editor.actualSize" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+U" commandId="io.mapwright.editor.switchPage" contextId="io.mapwright.editor.mapScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:map?before=additions">
      <command commandId="io.mapwright.editor.addInput"/>
      <command commandId="io.mapwright.editor.addOutput"/>
      <command commandId="io.mapwright.editor.addField"/>
      <command commandId="io.mapwright.editor.editValue"/>
      <command commandId="io.mapwright.editor.addFunction"/>
      <separator name="assistants" visible="true"/>
      <command commandId="io.mapwright.editor.autoMap"/>
      <command commandId="io.mapwright.editor.byExample"/>
      <command commandId="io.mapwright.editor.repair"/>
      <command commandId="io.mapwright.editor.saveTest"/>
      <separator name="records" visible="true"/>
      <command commandId="io.mapwright.editor.previousRecord"/>
      <command commandId="io.mapwright.editor.nextRecord"/>
      <separator name="zoom" visible="true"/>
      <command commandId="io.mapwright.editor.zoomIn"/>
      <command commandId="io.mapwright.editor.zoomOut"/>
      <command commandId="io.mapwright.editor.actualSize"/>
      <separator name="source" visible="true"/>
      <command commandId="io.mapwright.editor.switchPage"/>
      <command commandId="io.mapwright.editor.reloadSchemas"/>
    </menuContribution>
  </extension>
</plugin>
