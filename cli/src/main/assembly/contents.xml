<?xml version="1.0" encoding="UTF-8"?>
<!-- What the package holds, whatever its form. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
  <files>
    <file>
      <source>src/main/package/bin/sasim</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/package/lib/make-class-data</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/package/lib/build.txt</source>
      <outputDirectory>lib</outputDirectory>
      <filtered>true</filtered>
      <fileMode>0644</fileMode>
    </file>
  </files>
</component>
