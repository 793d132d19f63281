<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.facts</groupId>
    <artifactId>org.facts.parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>org.facts.tests</artifactId>
  <description>Tests across modules: acceptance, architecture rules and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.matpower</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the plug-in is built before ArchitectureTest reads its classes. -->
    <dependency>
      <groupId>org.facts</groupId>
      <artifactId>org.facts.dsl.ui</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>

    <!-- The referee of the readers and of the AC answers, and its grids. Its ANTLR would break Xtext's. -->
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-open-loadflow</artifactId>
      <version>1.16.0</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>com.powsybl</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.antlr</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- The list is flat, so that the readers run on the same trimmed libraries as in the product. -->
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-loadflow-api</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-loadflow-results-completion</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-computation-local</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-tools</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-security-analysis-api</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-contingency-api</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-action-api</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-ieee-cdf-converter</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-matpower-converter</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-matpower-model</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-cgmes-conformity</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-psse-model-test</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-iidm-test</artifactId><version>${powsybl.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.powsybl</groupId><artifactId>powsybl-math-native</artifactId><version>1.4.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.scijava</groupId><artifactId>native-lib-loader</artifactId><version>2.5.0</version><scope>test</scope></dependency>
    <dependency><groupId>net.java.dev.stax-utils</groupId><artifactId>stax-utils</artifactId><version>20070216</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
</project>
