<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cluster</id>
  <baseDirectory>fldc</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>../org.facts.cli/src/main/assembly/files.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${spark.folder}</directory>
      <outputDirectory>lib/spark</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
