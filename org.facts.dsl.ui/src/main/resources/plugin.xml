<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.facts.dsl.ui.source" name="FLDC Network" base-type="org.eclipse.core.runtime.text"
        file-extensions="fldc" default-charset="UTF-8" describer="org.facts.dsl.ui.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.facts.dsl.ui.editor" name="FLDC Editor" icon="icons/file.png" default="true"
        class="org.facts.dsl.ui.editor.FldcEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.facts.dsl.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.core.filebuffers.annotationModelCreation">
    <factory contentTypeId="org.facts.dsl.ui.source" class="org.facts.dsl.ui.editor.marks.MarkerFilter"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.facts.dsl.ui.congested"/>
    <type name="org.facts.dsl.ui.shed"/>
    <type name="org.facts.dsl.ui.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.facts.dsl.ui.congested" label="FLDC: congested lines" icon="icons/congested.png"
        colorPreferenceKey="fldc.congested.colour" colorPreferenceValue="225,70,70" presentationLayer="3"
        textPreferenceKey="fldc.congested.inText" textPreferenceValue="true"
        textStylePreferenceKey="fldc.congested.style" textStylePreferenceValue="UNDERLINE"
        highlightPreferenceKey="fldc.congested.highlight" highlightPreferenceValue="false"
        verticalRulerPreferenceKey="fldc.congested.inRuler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fldc.congested.inOverview" overviewRulerPreferenceValue="true"
        isGoToNextNavigationTargetKey="fldc.congested.isNext" isGoToNextNavigationTarget="true"
        isGoToPreviousNavigationTargetKey="fldc.congested.isPrevious" isGoToPreviousNavigationTarget="true"/>
    <specification annotationType="org.facts.dsl.ui.shed" label="FLDC: shed load" icon="icons/shed.png"
        colorPreferenceKey="fldc.shed.colour" colorPreferenceValue="214,64,159" presentationLayer="3"
        textPreferenceKey="fldc.shed.inText" textPreferenceValue="true"
        textStylePreferenceKey="fldc.shed.style" textStylePreferenceValue="UNDERLINE"
        highlightPreferenceKey="fldc.shed.highlight" highlightPreferenceValue="false"
        verticalRulerPreferenceKey="fldc.shed.inRuler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="fldc.shed.inOverview" overviewRulerPreferenceValue="true"
        isGoToNextNavigationTargetKey="fldc.shed.isNext" isGoToNextNavigationTarget="true"
        isGoToPreviousNavigationTargetKey="fldc.shed.isPrevious" isGoToPreviousNavigationTarget="true"/>
    <specification annotationType="org.facts.dsl.ui.occurrence" label="FLDC: occurrences"
        colorPreferenceKey="fldc.occurrence.colour" colorPreferenceValue="140,150,165" presentationLayer="2"
        textPreferenceKey="fldc.occurrence.inText" textPreferenceValue="true"
        textStylePreferenceKey="fldc.occurrence.style" textStylePreferenceValue="BOX"
        highlightPreferenceKey="fldc.occurrence.highlight" highlightPreferenceValue="false"
        verticalRulerPreferenceKey="fldc.occurrence.inRuler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="fldc.occurrence.inOverview" overviewRulerPreferenceValue="true"
        isGoToNextNavigationTargetKey="fldc.occurrence.isNext" isGoToNextNavigationTarget="false"
        isGoToPreviousNavigationTargetKey="fldc.occurrence.isPrevious" isGoToPreviousNavigationTarget="false"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.facts.dsl.ui.light" label="FLDC on a light background"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.keyword" categoryId="org.facts.dsl.ui.light" label="Keyword" value="5,80,174"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.comment" categoryId="org.facts.dsl.ui.light" label="Comment" value="106,115,125"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.bus" categoryId="org.facts.dsl.ui.light" label="Bus" value="36,41,47"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.name" categoryId="org.facts.dsl.ui.light" label="Name of a line, scenario or study" value="149,56,0"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.string" categoryId="org.facts.dsl.ui.light" label="Text in quotes" value="10,48,105"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.number" categoryId="org.facts.dsl.ui.light" label="Number" value="110,70,200"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.capacity" categoryId="org.facts.dsl.ui.light" label="Capacity" value="110,70,200"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.susceptance" categoryId="org.facts.dsl.ui.light" label="Susceptance" value="130,95,0"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.device" categoryId="org.facts.dsl.ui.light" label="Range or setting of a device" value="0,121,107"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.result" categoryId="org.facts.dsl.ui.light" label="Result" value="70,85,105"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.stale" categoryId="org.facts.dsl.ui.light" label="Stale result" value="150,155,162"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.congested" categoryId="org.facts.dsl.ui.light" label="Congested line" value="200,30,40"/>
    <colorDefinition id="org.facts.dsl.ui.colour.light.shed" categoryId="org.facts.dsl.ui.light" label="Shed load" value="185,35,130"/>
    <themeElementCategory id="org.facts.dsl.ui.dark" label="FLDC on a dark background"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.keyword" categoryId="org.facts.dsl.ui.dark" label="Keyword" value="121,184,255"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.comment" categoryId="org.facts.dsl.ui.dark" label="Comment" value="139,148,158"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.bus" categoryId="org.facts.dsl.ui.dark" label="Bus" value="223,225,229"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.name" categoryId="org.facts.dsl.ui.dark" label="Name of a line, scenario or study" value="255,184,108"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.string" categoryId="org.facts.dsl.ui.dark" label="Text in quotes" value="165,214,255"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.number" categoryId="org.facts.dsl.ui.dark" label="Number" value="200,165,255"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.capacity" categoryId="org.facts.dsl.ui.dark" label="Capacity" value="200,165,255"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.susceptance" categoryId="org.facts.dsl.ui.dark" label="Susceptance" value="226,196,110"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.device" categoryId="org.facts.dsl.ui.dark" label="Range or setting of a device" value="63,208,189"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.result" categoryId="org.facts.dsl.ui.dark" label="Result" value="170,184,202"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.stale" categoryId="org.facts.dsl.ui.dark" label="Stale result" value="112,117,125"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.congested" categoryId="org.facts.dsl.ui.dark" label="Congested line" value="255,128,120"/>
    <colorDefinition id="org.facts.dsl.ui.colour.dark.shed" categoryId="org.facts.dsl.ui.dark" label="Shed load" value="240,110,192"/>
  </extension>

  <!-- The builder -->
  <extension id="nature" name="FLDC" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.facts.dsl.ui.build.Nature"/></runtime>
    <builder id="org.facts.dsl.ui.builder"/>
  </extension>
  <extension id="builder" name="FLDC Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true"><run class="org.facts.dsl.ui.build.Builder"/></builder>
  </extension>
  <extension id="problem" name="FLDC Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
  </extension>

  <!-- Commands, keys and menus -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.facts.dsl.ui.editorIsOnTop">
      <with variable="activeEditorId"><equals value="org.facts.dsl.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.facts.dsl.ui.editing" name="Editing FLDC" parentId="org.eclipse.ui.textEditorScope"/>
    <context id="org.facts.dsl.ui.viewing" name="In FLDC Views" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.facts.dsl.ui.commands" name="FLDC"/>
    <command id="org.facts.dsl.ui.solve" categoryId="org.facts.dsl.ui.commands" name="Solve" description="Run the solve or study at the caret, or else every solve of the file"/>
    <command id="org.facts.dsl.ui.stop" categoryId="org.facts.dsl.ui.commands" name="Stop Solving" description="Stop, and keep the best answer so far" defaultHandler="org.facts.dsl.ui.solving.StopHandler"/>
    <command id="org.facts.dsl.ui.ac" categoryId="org.facts.dsl.ui.commands" name="Solve in AC…" description="Find settings that hold under the AC equations"/>
    <command id="org.facts.dsl.ui.secure" categoryId="org.facts.dsl.ui.commands" name="Solve Securely…" description="Find a dispatch that holds after each single outage"/>
    <command id="org.facts.dsl.ui.moves" categoryId="org.facts.dsl.ui.commands" name="Solve with Few Moves…" description="Find the few devices whose moves gain the most"/>
    <command id="org.facts.dsl.ui.repair" categoryId="org.facts.dsl.ui.commands" name="Order Repairs…" description="Find the order in which to repair what a scenario removes"/>
    <command id="org.facts.dsl.ui.place" categoryId="org.facts.dsl.ui.commands" name="Place Devices…" description="Choose the lines on which new devices raise the supply most"/>
    <command id="org.facts.dsl.ui.openDeclaration" categoryId="org.facts.dsl.ui.commands" name="Open Declaration" description="Go to where this name is declared"/>
    <command id="org.facts.dsl.ui.findReferences" categoryId="org.facts.dsl.ui.commands" name="Find References" description="List the uses of this name"/>
    <command id="org.facts.dsl.ui.rename" categoryId="org.facts.dsl.ui.commands" name="Rename…" description="Rename this bus, line or scenario everywhere"/>
    <command id="org.facts.dsl.ui.format" categoryId="org.facts.dsl.ui.commands" name="Format" description="Lay the file out, keeping its comments"/>
    <command id="org.facts.dsl.ui.toggleComment" categoryId="org.facts.dsl.ui.commands" name="Toggle Comment" description="Comment the selected lines out or in"/>
    <command id="org.facts.dsl.ui.solveFile" categoryId="org.facts.dsl.ui.commands" name="Solve Selected File" defaultHandler="org.facts.dsl.ui.editor.SolveHandler"/>
    <command id="org.facts.dsl.ui.importCase" categoryId="org.facts.dsl.ui.commands" name="Import Case…" defaultHandler="org.facts.dsl.ui.wizards.ImportCaseHandler"/>
    <command id="org.facts.dsl.ui.exportCase" categoryId="org.facts.dsl.ui.commands" name="Export Solved Case…" description="Write the answer that is shown as a MATPOWER case" defaultHandler="org.facts.dsl.ui.wizards.ExportCaseHandler"/>
    <command id="org.facts.dsl.ui.manual" categoryId="org.facts.dsl.ui.commands" name="FLDC Manual" description="Open the manual in the browser" defaultHandler="org.facts.dsl.ui.start.ManualHandler"/>
    <command id="org.facts.dsl.ui.addNature" categoryId="org.facts.dsl.ui.commands" name="Convert to FLDC Project" defaultHandler="org.facts.dsl.ui.build.AddNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.facts.dsl.ui.solve" icon="icons/solve.png"/>
    <image commandId="org.facts.dsl.ui.solveFile" icon="icons/solve.png"/>
    <image commandId="org.facts.dsl.ui.stop" icon="icons/stop.png"/>
    <image commandId="org.facts.dsl.ui.importCase" icon="icons/import.png"/>
    <image commandId="org.facts.dsl.ui.exportCase" icon="icons/export.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.facts.dsl.ui.solve" class="org.facts.dsl.ui.editor.SolveHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.ac" class="org.facts.dsl.ui.asking.AskHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.secure" class="org.facts.dsl.ui.asking.AskHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.moves" class="org.facts.dsl.ui.asking.AskHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.repair" class="org.facts.dsl.ui.asking.AskHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.place" class="org.facts.dsl.ui.placing.PlaceHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.openDeclaration" class="org.facts.dsl.ui.editor.EditHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.findReferences" class="org.facts.dsl.ui.views.ReferencesHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.rename" class="org.facts.dsl.ui.editor.EditHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.format" class="org.facts.dsl.ui.editor.EditHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
    <handler commandId="org.facts.dsl.ui.toggleComment" class="org.facts.dsl.ui.editor.EditHandler">
      <activeWhen><reference definitionId="org.facts.dsl.ui.editorIsOnTop"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.facts.dsl.ui.solve" sequence="M1+R" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.stop" sequence="M1+M2+X" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.solve" sequence="M1+R" contextId="org.facts.dsl.ui.viewing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.stop" sequence="M1+M2+X" contextId="org.facts.dsl.ui.viewing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.manual" sequence="F1" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.manual" sequence="F1" contextId="org.facts.dsl.ui.viewing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.openDeclaration" sequence="F3" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.findReferences" sequence="M1+M2+G" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.rename" sequence="M2+M3+R" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.format" sequence="M1+M2+F" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.facts.dsl.ui.toggleComment" sequence="M1+/" contextId="org.facts.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.facts.dsl.ui.toolbar" label="FLDC">
        <command commandId="org.facts.dsl.ui.solve" label="Solve" mode="FORCE_TEXT" tooltip="Solve"/>
        <command commandId="org.facts.dsl.ui.stop" tooltip="Stop, and keep the best answer so far"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.facts.dsl.ui.results">
      <command commandId="org.facts.dsl.ui.ac" label="In AC…" tooltip="Find settings that hold under the AC equations"/>
      <command commandId="org.facts.dsl.ui.secure" label="Secure…" tooltip="Find a dispatch that holds after each single outage"/>
      <command commandId="org.facts.dsl.ui.moves" label="Few Moves…" tooltip="Find the few devices whose moves gain the most"/>
      <command commandId="org.facts.dsl.ui.repair" label="Repairs…" tooltip="Find the order in which to repair what a scenario removes"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.facts.dsl.ui.menu" label="FLDC" mnemonic="L">
        <command commandId="org.facts.dsl.ui.solve"/>
        <command commandId="org.facts.dsl.ui.stop"/>
        <separator name="fldc.questions" visible="true"/>
        <command commandId="org.facts.dsl.ui.ac" mnemonic="A"/>
        <command commandId="org.facts.dsl.ui.secure" mnemonic="u"/>
        <command commandId="org.facts.dsl.ui.moves" mnemonic="M"/>
        <command commandId="org.facts.dsl.ui.repair" mnemonic="p"/>
        <command commandId="org.facts.dsl.ui.place"/>
        <separator name="fldc.openDeclaration" visible="true"/>
        <command commandId="org.facts.dsl.ui.openDeclaration"/>
        <command commandId="org.facts.dsl.ui.findReferences"/>
        <separator name="fldc.rename" visible="true"/>
        <command commandId="org.facts.dsl.ui.rename"/>
        <command commandId="org.facts.dsl.ui.format"/>
        <command commandId="org.facts.dsl.ui.toggleComment"/>
        <separator name="fldc.views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Results" mnemonic="R" icon="icons/results.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.facts.dsl.ui.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Show Network" mnemonic="N" icon="icons/network.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.facts.dsl.ui.network"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Show Study" mnemonic="y" icon="icons/study.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.facts.dsl.ui.study"/>
        </command>
        <separator name="fldc.import" visible="true"/>
        <command commandId="org.facts.dsl.ui.importCase" mnemonic="I"/>
        <command commandId="org.facts.dsl.ui.exportCase" mnemonic="E"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.facts.dsl.ui.manual" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="popup:#FldcEditorContext?after=fldc">
      <command commandId="org.facts.dsl.ui.solve"/>
      <command commandId="org.facts.dsl.ui.stop"/>
      <separator name="fldc.questions" visible="true"/>
      <command commandId="org.facts.dsl.ui.ac" mnemonic="A"/>
      <command commandId="org.facts.dsl.ui.secure" mnemonic="u"/>
      <command commandId="org.facts.dsl.ui.moves" mnemonic="M"/>
      <command commandId="org.facts.dsl.ui.repair" mnemonic="p"/>
      <command commandId="org.facts.dsl.ui.place"/>
      <separator name="fldc.openDeclaration" visible="true"/>
      <command commandId="org.facts.dsl.ui.openDeclaration"/>
      <command commandId="org.facts.dsl.ui.findReferences"/>
      <separator name="fldc.rename" visible="true"/>
      <command commandId="org.facts.dsl.ui.rename"/>
      <command commandId="org.facts.dsl.ui.format"/>
      <command commandId="org.facts.dsl.ui.toggleComment"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.facts.dsl.ui.solveFile" label="Solve">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IFile"><test property="org.eclipse.core.resources.extension" value="fldc"/></adapt></iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.facts.dsl.ui.importCase" label="Import Case into FLDC…">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IFile"><test property="org.facts.dsl.ui.isCase" forcePluginActivation="true"/></adapt></iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.facts.dsl.ui.addNature">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IProject"><not><test property="org.eclipse.core.resources.projectNature" value="org.facts.dsl.ui.nature"/></not></adapt></iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Views, wizards and preferences -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.facts.dsl.ui.perspective" name="FLDC" icon="icons/network.png" class="org.facts.dsl.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.facts.dsl.ui.views" name="FLDC"/>
    <view id="org.facts.dsl.ui.results" name="Results" icon="icons/results.png" category="org.facts.dsl.ui.views" class="org.facts.dsl.ui.views.ResultsView"/>
    <view id="org.facts.dsl.ui.network" name="Network" icon="icons/network.png" category="org.facts.dsl.ui.views" class="org.facts.dsl.ui.views.NetworkView"/>
    <view id="org.facts.dsl.ui.study" name="Study" icon="icons/study.png" category="org.facts.dsl.ui.views" class="org.facts.dsl.ui.views.StudyView"/>
    <view id="org.facts.dsl.ui.references" name="References" icon="icons/references.png" category="org.facts.dsl.ui.views" class="org.facts.dsl.ui.views.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.facts.dsl.ui.wizards" name="FLDC"/>
    <wizard id="org.facts.dsl.ui.newProject" name="FLDC Project" icon="icons/network.png" category="org.facts.dsl.ui.wizards" project="true" class="org.facts.dsl.ui.wizards.NewProjectWizard">
      <description>Create a project whose networks are checked and compiled on saving.</description>
    </wizard>
    <wizard id="org.facts.dsl.ui.newFile" name="FLDC File" icon="icons/file.png" category="org.facts.dsl.ui.wizards" class="org.facts.dsl.ui.wizards.NewFileWizard">
      <description>Create a file with a small network to start from.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.facts.dsl.ui.cases" namespace="org.facts.dsl.ui" properties="isCase" type="org.eclipse.core.resources.IFile" class="org.facts.dsl.ui.wizards.CaseTester"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.facts.dsl.ui.imports" name="FLDC"/>
    <wizard id="org.facts.dsl.ui.importCase" name="Case" icon="icons/import.png" category="org.facts.dsl.ui.imports" class="org.facts.dsl.ui.wizards.ImportCaseWizard">
      <description>Make a .fldc file that imports a case of another program, or convert the case.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.facts.dsl.ui.exports" name="FLDC"/>
    <wizard id="org.facts.dsl.ui.exportCase" name="Solved MATPOWER Case" icon="icons/export.png" category="org.facts.dsl.ui.exports" class="org.facts.dsl.ui.wizards.ExportCaseWizard">
      <description>Write the answer that is shown as a MATPOWER case.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.facts.dsl.ui.preferences.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.facts.dsl.ui.preferences" name="FLDC" class="org.facts.dsl.ui.preferences.SolverPage"/>
  </extension>
</plugin>
