<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="io.mapwright.app.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Mapwright" application="io.mapwright.app.application">
      <property name="appName" value="Mapwright"/>
      <property name="windowImages" value="icons/map.svg,icons/mapwright.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/tabs.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/>
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
    <stylesheet uri="css/light.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="io.mapwright.app.perspective" name="Mapping"
        class="io.mapwright.editor.views.MappingPerspective:io.mapwright.app.projects"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="io.mapwright.app.projects" name="Projects" icon="icons/folder.svg"
        class="io.mapwright.app.projects.ProjectsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="io.mapwright.app.newMap" name="New Map…" defaultHandler="io.mapwright.app.projects.NewMapHandler"/>
    <command id="io.mapwright.app.openFile" name="Open File…" defaultHandler="io.mapwright.app.OpenFileHandler"/>
    <command id="io.mapwright.app.addFolder" name="Add Folder…"
        defaultHandler="io.mapwright.app.projects.AddFolderHandler"/>
    <command id="io.mapwright.app.samples" name="Open the Samples" defaultHandler="io.mapwright.app.OpenSamplesHandler"/>
    <command id="io.mapwright.app.about" name="About Mapwright" defaultHandler="io.mapwright.app.AboutHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="io.mapwright.app.newMap" mnemonic="N"/>
    </menuContribution>
    <menuContribution locationURI="popup:io.mapwright.app.projects?after=new.ext">
      <command commandId="io.mapwright.app.newMap" mnemonic="N"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=export.ext">
      <command commandId="io.mapwright.import" mnemonic="I"/>
      <command commandId="io.mapwright.export" mnemonic="E"/>
      <command commandId="io.mapwright.editor.specification"/>
      <command commandId="io.mapwright.editor.exportImage"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="io.mapwright.app.keys" name="Mapwright" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="io.mapwright.app.newMap" schemeId="io.mapwright.app.keys"/>
    <key sequence="M1+O" commandId="io.mapwright.app.openFile" schemeId="io.mapwright.app.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="io.mapwright.app.keys"/>
    <!-- Quick Access would list the Eclipse IDE's commands and views. -->
    <key sequence="M1+3" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
