<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.facts.product.tests.application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.facts.product.inside.Harness"/></application>
  </extension>
</fragment>
