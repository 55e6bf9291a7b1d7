<?xml version="1.0" encoding="UTF-8"?>
<feature id="io.mapwright.app.feature" label="Mapwright IDE" version="1.0.0" provider-name="Mapwright">
  <description>The stand-alone IDE: its application bundle, and what no bundle asks for by name.</description>

  <plugin id="io.mapwright.app" version="0.0.0"/>
  <plugin id="io.mapwright.gef.compat" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" ws="gtk" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" ws="gtk" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" ws="cocoa" os="macosx" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" ws="cocoa" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" ws="win32" os="win32" arch="x86_64" version="0.0.0"/>
</feature>
