<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.facts.feature" version="0.0.0"><category name="fldc"/></feature>
  <category-def name="fldc" label="FLDC"/>
</site>
