<?xml version="1.0" encoding="UTF-8"?>
<!-- The plug-in embeds HiGHS for one platform, so p2 must not offer it to the others. -->
<feature id="org.facts.feature" label="FLDC" version="@version@" provider-name="FLDC" os="@os@" arch="@arch@">
  <description>Write power networks, solve them for the best setting of their FACTS devices, and see the results on the lines.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">FLDC is under the Eclipse Public License 2.0. The libraries inside it keep their own licences.</license>
  <plugin id="org.facts.dsl.ui" version="@version@" unpack="true"/>
</feature>
