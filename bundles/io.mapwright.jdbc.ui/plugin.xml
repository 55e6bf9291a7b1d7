<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="io.mapwright.jdbc.ui.connections" name="Connections" icon="icons/database.svg" category="io.mapwright.editor.views"
        class="io.mapwright.jdbc.ui.tables.ConnectionsView"/>
    <view id="io.mapwright.jdbc.ui.testLoad" name="Test load" icon="icons/test-load.svg" category="io.mapwright.editor.views"
        class="io.mapwright.jdbc.ui.load.TestLoadView"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="io.mapwright.editor.session.MapSession"
        class="io.mapwright.jdbc.ui.DatabaseAdapters">
      <adapter type="io.mapwright.editor.session.PreviewDatabases"/>
    </factory>
    <factory adaptableType="io.mapwright.editor.wizards.NewMapWizard" class="io.mapwright.jdbc.ui.DatabaseAdapters">
      <adapter type="io.mapwright.editor.wizards.TableChoice"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="io.mapwright.testLoad" name="Test Load" description="Load the sample, show the rows and roll back"/>
    <command id="io.mapwright.load" name="Load into Database…" description="Load files and commit"/>
    <command id="io.mapwright.newConnection" name="New Connection…"
        defaultHandler="io.mapwright.jdbc.ui.connections.NewConnectionHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="io.mapwright.testLoad" class="io.mapwright.jdbc.ui.load.TestLoadHandler">
      <enabledWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></enabledWhen>
    </handler>
    <handler commandId="io.mapwright.load" class="io.mapwright.jdbc.ui.load.LoadHandler">
      <enabledWhen><reference definitionId="io.mapwright.editor.mapIsActive"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="io.mapwright.testLoad" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:database?after=additions">
      <command commandId="io.mapwright.testLoad" mnemonic="T"/>
      <command commandId="io.mapwright.load" mnemonic="L"/>
      <separator name="connections" visible="true"/>
      <command commandId="io.mapwright.newConnection" mnemonic="N"/>
    </menuContribution>
  </extension>

  <!-- The lowest priority, so that a system key ring or Eclipse's own prompt is used wherever there is one. -->
  <extension id="masterPassword" name="Mapwright master password" point="org.eclipse.equinox.security.secureStorage">
    <provider class="io.mapwright.jdbc.ui.connections.MasterPassword" priority="0"/>
  </extension>
</plugin>
