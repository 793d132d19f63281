<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What only our own workbench has. The update site leaves this bundle out. -->
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="FLDC" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="FLDC"/>
      <property name="aboutText" value="FLDC&#10;&#10;How much power a stressed or damaged grid can deliver, and how to set its FACTS devices. Built on Eclipse."/>
      <property name="aboutImage" value="platform:/plugin/org.facts.dsl.ui/icons/logo.png"/>
      <property name="windowImages" value="platform:/plugin/org.facts.dsl.ui/icons/file.png,platform:/plugin/org.facts.dsl.ui/icons/logo.png"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <!-- Under these two ids Eclipse follows the desktop's dark mode and adds its editors' own colours. -->
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.eclipse.e4.ui.css.theme.e4_default" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.eclipse.e4.ui.css.theme.e4_dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.facts.dsl.ui/org.facts.dsl.ui.start.OpenRequests"/>
  </extension>
</plugin>
